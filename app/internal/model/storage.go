package model

// Storage keeps text between visits. A missing key gives an empty text.
type Storage interface {
	Get(key string) (string, error)
	Set(key, value string) error
}

// MemoryStorage is a [Storage] for use outside a browser.
type MemoryStorage map[string]string

// Get never fails.
func (m MemoryStorage) Get(key string) (string, error) { return m[key], nil }

// Set never fails.
func (m MemoryStorage) Set(key, value string) error {
	m[key] = value
	return nil
}
