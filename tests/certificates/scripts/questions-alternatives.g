{ u in [0, 4] -> v / (u - 2) in ? \/ u + 1 in ? \/ (u >= 2 -> u * u in ?) }
