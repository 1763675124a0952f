// Prints the script of a filtered predicate: on which side of the line (p, q) is r?
#include <iostream>
#include <ulpine.hpp>

template <class T> T determinant(T px, T py, T qx, T qy, T rx, T ry)
{
    return (qx - px) * (ry - py) - (qy - py) * (rx - px);
}

// For points in the unit square: 1 or -1, or 0 if exact arithmetic must decide.
template <class T> int orientation(T px, T py, T qx, T qy, T rx, T ry)
{
    T value = determinant(px, py, qx, qy, rx, ry);
    return value > 0x1p-50 ? 1 : value < -0x1p-50 ? -1 : 0;
}

int main()
{
    ulpine::Script script;
    auto px = script.input<double>("px"), py = script.input<double>("py");
    auto qx = script.input<double>("qx"), qy = script.input<double>("qy");
    auto rx = script.input<double>("rx"), ry = script.input<double>("ry");
    script.define("det", [&] { return determinant(px, py, qx, qy, rx, ry); });
    script.define("side", [&] { return orientation(px, py, qx, qy, rx, ry); });
    std::cout << script.text(R"(
{ px in [0, 1] /\ py in [0, 1] /\ qx in [0, 1] /\ qy in [0, 1] /\ rx in [0, 1] /\ ry in [0, 1]
  -> (side >= 1 -> det_ideal > 0) /\ (side <= -1 -> det_ideal < 0) })");
}
