package modelfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"petriscope/model"
	"petriscope/model/internal/source"
)

// maxMessage is the most characters of a cause or warning. Both may quote a file's text.
const maxMessage = 400

var errFolder = errors.New("this is a folder, expected a file")

// fileError reads "name:line: cause", on one line that is safe for a terminal.
type fileError struct {
	name  string
	cause error
}

// refusal ties cause to the file that the user named, in place of any that the system names.
func refusal(name string, cause error) error {
	var pathError *fs.PathError
	var linkError *os.LinkError
	if errors.As(cause, &pathError) {
		cause = pathError.Err
	} else if errors.As(cause, &linkError) {
		cause = linkError.Err
	}
	return &fileError{name, cause}
}

func (e *fileError) Error() string {
	name := model.Printable(e.name)
	var located *source.Error
	if errors.As(e.cause, &located) && located.Line > 0 {
		return fmt.Sprintf("%s:%d: %s", name, located.Line, oneLine(located.Msg))
	}
	return name + ": " + oneLine(e.cause.Error())
}

func (e *fileError) Unwrap() error { return e.cause }

// oneLine makes a message printable. A long one loses its middle, where the quotation is.
func oneLine(message string) string {
	const half = maxMessage / 2
	if letters := []rune(message); len(letters) > maxMessage {
		message = string(letters[:half]) + "…" + string(letters[len(letters)-half:])
	}
	return model.Printable(message)
}
