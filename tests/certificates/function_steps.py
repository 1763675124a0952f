"""Steps of the rules on functions and selections, written as in order_steps.py."""

CASES = """
function_range: a in [0, 1] |- {exp,sinh}({a,b}) in [{1,65b-6}, {87b-5,86b-5}]
function_range: a in [1, {2,4}] |- sin(a) in [{215b-8,216b-8}, {1,0xffffp-16}]
function_range: a in [1b-1074, 1b-1074] |- sin(a) in [{0xffffp-1090,1b-1074}, 1b-1074]
function_range: a in [{1,-2}, {1.5,1.625}] |- tan(a) in [1, 1b99]
function_range: a in [{1,0}, {1000,1001}] |- {log10,log2}(a) in [0, 3]
function_range: a in [{-1,-2}, 1] |- acos(a) in [0, {805b-8,804b-8}]
function_range: a in [-27, 8] |- cbrt(a) in [{-3,-191b-6}, {2,127b-6}]
function_range: a in [0, {0,1b-99}] |- cos(a) in [1, 1]
function_range: 0 in [0, 0] |- pi() in [{804b-8,805b-8}, {805b-8,804b-8}]
function_range: a in [{0,-1}, 2]; {a,b} <> 0 |- {log2,log1p}(a) {<= 1,<= 127b-7,>= -1b99}
function_range: a in [{-3,-4}, {-1,0}] |- ulp({rnd,grid}, a) in [0.5, 1]
function_range: a >= 0 |- ulp({grid,rnd}, a) in [1b-5, 1b-5]
function_range: a in [1, 4]; b in [2, 3] |- {min,max}(a, {b,c}) in [{1,2}, {3,2}]
function_range: a in [1, 4]; b in [2, 3] |- {max,min}({a,c}, b) in [{2,3}, {4,3}]
function_range: a in [1, 2]; b in [3, 4] |- if(c < 0, {a,c}, {b,c}) in [{1,2}, {4,3}]
select: {atom,not} {c,b} <= 0 |- if(c <= 0, a, b) = {a,b}
select: {not,atom} c <= 0 |- if(c <= 0, a, b) = {b,a}
select: {a - b,b - a} <= {0,1} |- {min,max}(a, b) = {a,b}
select: a - b >= {0,-1} |- {max,min}(a, b) = {a,b}
select: a - b <= 0 |- max(a, b) = {b,a}
select: a - b >= 0 |- min(a, b) = {b,a}
congruence: a = b |- {sin,cos}(a) = sin({b,c})
congruence: a = b |- ulp({rnd,grid}, a) = ulp(rnd, b)
congruence: a = b; c = d |- {min,max}(a, c) = min(b, d)
law: |- exp(a {+,-} b) = exp(a) * exp({b,a})
law: |- exp(-a) = {1,2} / exp(a)
law: |- exp2(a) = exp(a * log({2,10}))
law: |- expm1(a) = exp(a) {-,+} 1
law: |- {sinh,cosh}(a) = (exp(a) - exp(-a)) / 2
law: |- {cosh,sinh}(a) = (exp(a) + exp(-a)) / 2
law: |- {tanh,tan}(a) = sinh(a) / cosh(a)
law: |- {log(exp(a)),exp(log(a))} = a
law: {a,b} >= {1b-9,0} |- exp(log(a)) = a
law: a >= {1,0}; b >= {1,0} |- log(a * b) = log(a) {+,-} log(b)
law: a >= 1; {b,a} >= 1 |- log(a / b) = log(a) {-,+} log(b)
law: a >= {1,0} |- {log2,log10}(a) = log(a) / log(2)
law: a >= {1,0} |- {log10,log2}(a) = log(a) / log(10)
law: a >= {-0.5,-1} |- log1p(a) = log({1,2} + a)
law: |- sin(a + b) = sin(a) * cos(b) {+,-} cos(a) * sin(b)
law: |- cos(a + b) = cos(a) * cos(b) {-,+} sin(a) * sin(b)
law: |- sin(-a) = {-,}sin(a)
law: |- cos(-a) = {,-}cos(a)
law: |- atan(-a) = {-,}atan(a)
law: |- cos(a) * cos({a,b}) = 1 - sin(a) * sin(a)
law: {cos,sin}(a) <> 0 |- tan(a) = sin(a) / cos(a)
"""
