package singular

// These let a test hand its primes to one method alone.
var (
	ConductorOf = conductorOf
	RigidKinds  = (*Locus).rigidKinds
)
