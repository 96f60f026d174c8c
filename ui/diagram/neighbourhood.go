package diagram

import "iter"

// Neighbourhood lists the nodes nearest to centre, breadth first and centre first, up to limit
// of them. It stops reading adjacent as soon as it has enough, so the graph may be of any size.
func Neighbourhood(centre NodeID, limit int, adjacent func(NodeID) iter.Seq[NodeID]) []NodeID {
	if limit <= 0 {
		return nil
	}
	nodes := []NodeID{centre}
	seen := map[NodeID]bool{centre: true}
	for i := 0; i < len(nodes) && len(nodes) < limit; i++ {
		for n := range adjacent(nodes[i]) {
			if !seen[n] {
				seen[n] = true
				nodes = append(nodes, n)
			}
			if len(nodes) == limit {
				break
			}
		}
	}
	return nodes
}
