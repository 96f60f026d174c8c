// Package backward answers coverability questions exactly on any place/transition net, bounded or not.
//
// One notion covers TAR, pTAR and the weak order: b follows a through a set S if some run ends
// with a, then any transitions of S, then b.
package backward
