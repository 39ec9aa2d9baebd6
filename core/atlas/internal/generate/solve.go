package main

import (
	"context"
	"example.com/lacuna/core/semigroup"
)

func (j job) solve(ctx context.Context, ideal semigroup.Ideal) error { return nil }
