"""analysis.frame: any plane frame, beam or truss, from its nodes and members."""
