#@ -Ereverted-fma
{ p in [0, 1] /\ q in [2, 3] /\ r in [4, 5] /\ s in [6, 7] ->
  fma_rel<8>(p, q, r * s) <= 39 /\ fma_rel<8>(r, s, p) <= 37 }
