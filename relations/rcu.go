package relations

import (
	"context"

	"petriscope/model"
)

// rcu is the paper's RCU: like CU, but the walk goes on along the redirected arcs of soft
// cut-offs. The unfolding is continued only after a hard cut-off, or after a soft one that is
// hard for the source at hand because it loops back through a fork (see [unfolding.Doubtful]).
func (e *prefixEngine) rcu(ctx context.Context, silent model.TransitionSet) (rowFiller, error) {
	redirection, err := e.redirection(ctx)
	if err != nil {
		return nil, err
	}
	return e.adjacency(e.prefix.Walker(silent, redirection), silent), nil
}
