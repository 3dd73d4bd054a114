Creator "a test"
# Parallel edges, and no multigraph line.
graph [
  directed 1
  node [ id 1 label "Plant" graphics [ x 0.5 y -1 ] ]
  node [ id 2 label "Z&#252;rich" ]
  node [ id 3 label "St. Gallen" ]
  edge [ source 1 target 2 capacity 2 ]
  edge [ source 1 target 2 capacity 2 ]
  edge [ source 2 target 3 capacity 0.3E1 ]
  edge [ source 1 target 3 capacity 1 ]
  edge [ source 3 target 1 capacity 5 ]
]
