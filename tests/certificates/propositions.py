"""Propositional logic, which knows nothing of what its atoms mean.

A proposition is a bool, an atom ("atom", ...), ("not", p), ("and", p, ...) or ("or", p, ...).
"""


def negation(part):
    return not part if isinstance(part, bool) else ("not", part)


def joined(connective, parts):
    decisive = connective == "or"
    parts = [part for part in parts if part is not (not decisive)]
    if any(part is decisive for part in parts):
        return decisive
    return (connective, *parts) if parts else not decisive


def conjunction(*parts):
    return joined("and", parts)


def disjunction(*parts):
    return joined("or", parts)


def within(subject, reference, lower, upper):
    """The range of a term, where None is no end, or of its error relative to a reference."""
    if reference is not None:
        return "atom", "relative", subject, reference, lower, upper
    return conjunction(lower is None or ("atom", ">=", subject, lower),
                       upper is None or ("atom", "<=", subject, upper))


def supposing(proposition, atom, value):
    if proposition[0] == "atom":
        return value if proposition == atom else proposition
    parts = [supposing(part, atom, value) for part in proposition[1:]]
    return negation(*parts) if proposition[0] == "not" else joined(proposition[0], parts)


def is_satisfiable(proposition):
    if isinstance(proposition, bool):
        return proposition
    atom = proposition
    while atom[0] != "atom":
        atom = atom[1]
    return any(is_satisfiable(supposing(proposition, atom, value)) for value in (True, False))


def implies(premise, conclusion):
    return not is_satisfiable(conjunction(negation(conclusion), premise))
