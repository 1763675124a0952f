# A ratio as a hypothesis, as a goal and as a question, beside the plain atom that it stands for.
@rnd = float<ieee_32, ne>;
sum = e + x * y;
{ x in [1, 2] /\ y in [1, 2] /\ e // x * y in [-1b-10, 3b-10] /\ |d // -x| <= 0.1
  -> |e // x * y| <= 1b-8 /\ e + x * y -/ x * y in [-1b-8, 1b-8] /\ d // -x in ?
  /\ rnd(x) - x // x in ? /\ sum >= 0 }
