/* ulpine: { |x| <= 0.5 -> ulps(binary32, result, sin(x)) in [-0.65, 0.65] } */
float small_sine(float x)
{
    float z = x * x;
    return x + x * z * (-0x1.555556p-3f + z * (0x1.11106ep-7f + z * -0x1.9db46p-13f));
}
