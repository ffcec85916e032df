"""analysis.truss: a symmetric pitched roof truss under the loads of steel.truss_loads."""
