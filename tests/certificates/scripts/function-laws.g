# Identities, with and without a condition.
{ x in [1, 2] /\ y in [1, 2] -> log(exp(x)) = x /\ exp(x + y) = exp(x) * exp(y) /\ log(x * y) = log(x) + log(y) }
