package similarity

import (
	"context"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"
)

// Rank scores every file against query, on all cores, and keeps only the scores.
//
// It calls load from several goroutines at once. A file for which load fails is listed in
// [Ranking.Failures], and the rest are ranked. If progress is not nil it is called after each file,
// one call at a time, with the number done so far. Rank fails only with the context's error.
func Rank(ctx context.Context, query *Behaviour, files []string,
	load func(ctx context.Context, file string) (*Behaviour, error),
	threshold float64, progress func(done int),
) (Ranking, error) {
	return RankBy(ctx, files, func(ctx context.Context, file string) (Scores, error) {
		b, err := load(ctx, file)
		if err != nil {
			return Scores{}, err
		}
		return Score(ctx, query, b, threshold)
	}, progress)
}

// RankBy is [Rank] for a caller that scores each file itself, say to put a time limit on it.
func RankBy(ctx context.Context, files []string,
	score func(ctx context.Context, file string) (Scores, error), progress func(done int),
) (Ranking, error) {
	scores, errs := make([]Scores, len(files)), make([]error, len(files))
	fileDone := counter(progress)
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(files) && ctx.Err() == nil; i++ {
		workers.Go(func() error {
			scores[i], errs[i] = score(ctx, files[i])
			fileDone()
			return nil
		})
	}
	_ = workers.Wait() // failures are kept by file
	if err := ctx.Err(); err != nil {
		return Ranking{}, err
	}

	var ranking Ranking
	for i, file := range files {
		if errs[i] != nil {
			ranking.Failures = append(ranking.Failures, Failure{file, errs[i]})
		} else {
			ranking.Results = append(ranking.Results, Result{File: file, Scores: scores[i]})
		}
	}
	order(ranking.Results)
	return ranking, nil
}

// counter returns a function that tells progress how often it has been called.
func counter(progress func(done int)) func() {
	if progress == nil {
		return func() {}
	}
	var mutex sync.Mutex
	done := 0
	return func() {
		mutex.Lock()
		defer mutex.Unlock()
		done++
		progress(done)
	}
}
