(* Certificates in format 2, which use every rule that it adds and every kind of a model's node.
   Never regenerate this file: each later library must still check it. *)
From Coq Require Import Reals.
From Flocq Require Import Core Round_odd.
From Ulpine Require Import Format2.
Local Open Scope R_scope.

Module exact_dekker.
Definition ulpine_proof := (Ulpine_part "
SUhQ9YUhPPU\PP3kQQPPZPQPZPQQQ80RWTQZPQVVQZPQUSQZPQVZQZPQWZYZPQVQ\ZPQVSQZPQV`QZPQWdbZPQW]UZPQVQSZ
PQWaWZPQUSQZPQWc]ZPQUSQZPQWg_ZPQUSQZPQU[WZPQU_QZPQUQWZPQUgWUhRV1^1VV1]oVklV1Q1_R1]R1cW1aQZQ1aRRZ
QQZQTRQRQVYXZQ1fZQRV\1gRQVR]SQZR_VQ`SQW2R2SZQ1jZQRZQ1jRhSiZR2YVQ2ZSQW2V1nVQ1jR1kW2_nVodZQRW2TfVQ
UW1WTVVWVQRW1ZkW2ZXUQRZQ2XR\ZQQR\RQR\W2j1cUdQW1a3RZQQW1X3TVQgRTZQQRURQRUW1o2mU[QRgW2R2QUSQR2RUaV
RiU1VRUQVU3RVU3SRWPSSR1WSR1XPUSR1WSR1XVRQR1_gR1`gVRQXTQRRTPPPPWQXWVQQWSVQQWQVQRWRVQTXVYQSPSV1WP]
PPV80VPR^RRQPWV_P1fQQPXV_P1mPTShbQUQSV1WP1bRRQSS2e1^QVSVP1`RRQSW2e2RQQVX1hjUVQ1_QRPVW1ilQQV1h1jm
RSQVX1j2SPV1j1lmRRQVX1llQQV1e1mjR1lQPV1m1kmRRQV1e1k1aQ^T1fh1mPTXhbQaQXV_P1bRRQSX1m1`R`QSY2e2RQQV
Z1ojTY1\QXPVY1nlQQV1o2PmRSQVZ2P2[TZjYQT2Q\1aQQT2R\jT[1Z\QPV[2RmRQRT[\2[T^n]UT2S[jV[1VTQ[RPV1a2S1
nQ[SZ2e1`R]QS[2e1lRQUV\[jPPVSSlRQRV]1amRQVV]2SmRQXT][YQ1ZPUV1WP^RQ1XP_V_P1fQQP`V_P1mPTUhbQTQUV1W
P1bRRQSU2e1`RQ1WS_2e2RQQV`2YjSVY1iPV_2XlQQV2Y2ZmRSQV`2Z1mPT`hbQZQ`V_P1bRRQS`1m1`RQYSa2e2RQQVb2[2
[TV1g]QTc\2[TW1h^RT1d[1aQQT2\[jS1bRhPV1b2\1nQVSb2e1`RXQSc2e1lRQVVdcjPPVUUlRQRVe1bmRQVVe2\mRQXTe[
1`R1mfSg5[2RQQVh2ojTgon\PVg3PlQQV2o3QmRSQVh3Q2SPV3Q3RmRRQVh3RlQQV2c3SjR3RQPV3S2fmRRQV2c2f2[Tk2\1
RfV2]2`2[Tl2]1SgTc\2[T1n2^1m1eV2T2W2[T1o2_1n1fT2Q\2\WU1V1oTSRQT2hh1aQQT3ThjY[1Z\`QQTQ\PV2b3TlR1a
fVi2a1nQ1cS\2e1nQiSd2e1`RRQSi5[1nQ1jT\\1nQ1QTd\1aRRQTih1lRTQVjimRQXVj2ajPPVhhlRRQVk2bmRQ\Vk3TmRQ
^Tkh2RQnVh2ojTgo1aTPVg3[lQQV2o3\mRSQVh3\2SPV3\3]mRRQVh3]lQQV2c3^jR3]QPV3^3XmRRQV2c3X2[T2i3Y2h2`V
2T2W2[T2j3Z2i2aT2Q\2[T1j3[2Q1eV2]2`2[T1k3\2R1fTc\2\WU2l2STSRQT3Zh1aQQT3_hj\[1WS\`QQbQSQUPV3V3_1n
QjSj5[1mPThh^R3c2[PgV2_P1fQQPhV2_PbQQQhV2_P1bRTQSh3m1`RVQSk5[1lRQhVlkmRQkVl2b1`R2]1TSe2e1lRQ1iVf
emRQ1lVf1blR2jQVm3U1nQTSf2e1`R1ZQSm5[1nQ1nTf[1aR1YQTmg1lRSQVnmmRQVVn3UlR[QVo3VmRQeVo3_mRQgToh2RQ
2TVh2ojTgon\PVg3PlQQV2o3QmRSQVh3Q2SPV3Q3RmRRQVh3RlQQV2c3SjR3RQPV3S2fmRRQV2c2f2[T2n4_3U2iV2]2`2[T
2o4`3V2jTc\2[T4Q4a4P3hV2T2W2[T4R4b4Q3iT2Q\2\WU3Y4RTSRQT2kh1aQQT3bhjc[1VQSQ[`QQQQTQQZQZQQPV3a3b1n
Q1PSl5[1nQiSn5[1`RRQSo5[1lRQdV1PomRQgV1P3V1`R4f2WS]2e1lRQ3fV^]mRQ3iV^1alRQ3QV1Q3`1nQTS^2e1`RQ2[S
1Q5[1nQ3kT^[1aRQ2ZT1Qg1lRSQV1R1QmRQVV1R3`lR[QV1S3amRQaV1S3bmRQcT1Sh1nQ`S1P5[1nQYS1R5[1`RRQS1S5[1
lRQTV1T1SmRQWV1T3alR`1bV1U3c1`R_1aS1U5[1aR^1`T1Uf1lRRQV1V1UmRQTV1V3clRVQV1W3d1aR5`4YTg1`2RQ3bVh2
o2URQRT1cg1aQQT3egj]gjQQnQcQZQRQQPV3d3emRVQV1W3emRQST1Wgj\gjQoQcQZQRQVPV3jg1nQaS1T5[1nQ^S1V5[1`R
RQS1W5[1lRQUV1X1WmRQ]V1X3djPPVhhlRQRV1_3jmRQXV1_g[QQWTjPPV2f2f2[T4d6U4k4_V2]2`2[T4e6V4l4`Tc\2[T5
g6W5f5^V2T2W2[T5h6X5g5_T2Q\2\WU4o5hTSRQT2nh1aQQT3ghj][1VTQ[dWQQW[VQPV3f3glR2Z1XV1Y3fmRQRV1Y3gmRQ
TT1YhjT3V[URPV3h3akQ1[V3a1SmRRQV3h1S1`R1k1YS1Y5[1lRQUV1Z1YmRQXV1Z3flR2mQV1[3hmRQUV1[1S1nQUS1Z5[1
`R2RQS1[5[mRS1bT1[h1lRRQV1\1[mRQVV1\3hlRQ1[V1]3i2RQ4kVh2o2URQ1[T1cg1aQQT3egj]gjQQnQc[SRQRQPV3i3e
mRUQV1]3emRQST1]gj\gjQoQc[SSRQRPV3kg1nQ\S1\5[1`RQ1YS1]5[1lRQTV1^1]mRQ[V1^3ijPPVhhlRQRV1`3kmRQWV1
`g[QQWUXR1YQWVURQ7_YRQSQWWSQ"
  Ulpine_end).

Theorem certified :
  forall a_ b_ : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let a := rnd a_ in
  let b := rnd b_ in
  let ac := rnd (a * 4097) in
  let ah := rnd (ac + rnd (a - ac)) in
  let al := rnd (a - ah) in
  let bc := rnd (b * 4097) in
  let bh := rnd (bc - rnd (bc - b)) in
  let bl := rnd (b - bh) in
  let p := rnd (a * b) in
  let e := rnd (rnd (rnd (rnd (rnd (ah * bh) - p) + rnd (ah * bl)) + rnd (al * bh)) + rnd (al * bl)) in
  let f := rnd (rnd (rnd (rnd (ah * bh) - p) + rnd (rnd (ah * bl) + rnd (al * bh))) + rnd (al * bl)) in
  bpow radix2 (-20) <= a <= bpow radix2 20 /\ bpow radix2 (-20) <= b <= bpow radix2 20 ->
  p + e = a * b /\ p + f = a * b.
Proof. ulpine_certify ulpine_proof. Qed.
End exact_dekker.

Module exact_ordered.
Definition ulpine_proof := (Ulpine_part "
RS[Q1_S[PPeQQPPZPQPZPQVSQZPQSUSTVRQVXTZPQRXSQVWQRSU^TZQ\ZQRV]aRQSPZQPPR\[XRQRRTPPPPSQXSVQQWQVQRX
R1mPSS1_YQSPZQPjR]SPV`UQPUPQ^QQP]QP1PQQV^]1PQSVY]kQQV]YmRSQV^YRQ^QQP]PQ1PQQV^`1PQSVYUkQQVUYmRVQV
`YmRTQV^YSQV^YjPPVXXlRQRV_ZmRQUP_QP1mPSU1_1`RXQSV1_2RQQVWbjSVWTPVValQQVbcmRSQVWc1mPTS[1mPTU[1aQQ
T][2WTTSQZTd[1aQQTe[jS[YQPV[emRQRT[[1mPSW1_1`ReQS[1_1lRQSV\[[QQWRURQiYRQSQWSSQ"
  Ulpine_end).

Theorem certified :
  forall a_ b_ : R,
  let rnd := round radix2 (FLT_exp (-24) 11) Zceil in
  let a := rnd a_ in
  let b := rnd b_ in
  let s := rnd (a - b) in
  0 <= Rabs a - Rabs b ->
  rnd (a - s) = a - s.
Proof. ulpine_certify ulpine_proof. Qed.
End exact_ordered.

Module exact_reduction.
Definition ulpine_proof := (Ulpine_part "
TUhQ9YPhQ9YSPQUUPQP1XQQPPZPQQSG2E3f1]WRQZPQQSV1\URQZPQVQSZPQQS1<;bmWRQZPQV\QZPQQSV1VV_QZQQUQSZQQ
ScVdZZReVYRQQPV[\V]UV_`R]ZSiUQiVnWVdXU1PUU\VZQRUReRZU]\UPfPQ5PR`gRehVRQXTQQRPPPPUQXUVQQWQVQRXTYQ
RPfP^X\PPSPP^QQPfQP_RQSPfQ^XeQQQSQ^X\PPSPPcRQRPS]XS]PPTG2E3j1]R^RRQPUU^S1fQQPVU^S]PPWZ1\R^RRQPX6
00R^600V^1^QRSW1\2TRRQVY1P1mPTYh1fQTPY600R^600V^bQQQYV1^P1bRSQSYP1`RQVSZP1nQQS[P]PP\1<;fmR1^QQS\
m1`RSQS]m^RX]PZU^S1cRVQTZW1nQQT[W1^QVT\_1aRRQT]f1lRVQV^]1lR[UV[Z2]h_PSQRTRSURQPPUVQToQRWSS1PRQPP
XYQTSZQSPPX[QUR\VS]RQPPX^QWS_]QPPZ_Q1TPPWhgdaQZRP_YUS1mPTSh1nQZS^mjRjWPV1QS]PPjQQjPPVSSQPfPVS_RQ
1RPfQVSeQQQSQVScR1QQPSUSS^RQ1QPUYUS1fQQPVYUS^RQ1PPX1@000RQ1@000VQ1fQQPYZ1\R^RQ1RPZQQ1fQQP[QQ^RQj
P]QQ1fQQP^QQ^RQ^P1RQQoQQV^jlR_QV_1QmRQbV_SmRQeT_hRQeQQQSVSP1bRWQSS1a1`RQWS_1a1cRQZT_hSQT_h1mPSS9
Y1`RQVS_9Y1lRQSV`_nQQPkQQnQ]PmQQ^QQP1WQQjU_XUQZPVl1WmRQRPlQQ^RUQP1XQQjTiRQ\PVi1XmRQRPiQQoQQV`g[Q
QWR]PPaZ1VR^R1]QPb600]X5OOiX^QRPnY1VRjTaQ\UPV1SbmRQSP1SU1ZU1X1^QSSn1V2TRRQV1U1TjTaQ\UPVb1SlQQVc1
UmRQSVc1TjTa]VRPV1VhjPPVaalRSQVd1V1mPTch1fQ]Pc600]X5OOiXbQQQcV1XP1bRSQScU1^QaSa1V1`RRQSdU^RUcPd]
XS1cRRQTdZ1lRSQVedmRQZVe1VmRQ]Veh[QQWSXRjQWTURQ2]YRQSQWUSQ"
  Ulpine_end).

Theorem certified :
  forall x_ : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let chop := round radix2 (FLT_exp (-149) 24) Ztrunc in
  let fixed3_up := round radix2 (FIX_exp (-3)) Zceil in
  let x := rnd x_ in
  let k := rnd (rnd (rnd (x * (12102203 * bpow radix2 (-23))) + 3 * bpow radix2 22) - 3 * bpow radix2 22) in
  let t := rnd (x - rnd (k * (22713 * bpow radix2 (-15)))) in
  let j := chop (chop (x - 3 * bpow radix2 19) + 3 * bpow radix2 19) in
  Rabs x <= 80 ->
  t = x - k * (22713 * bpow radix2 (-15)) /\ j = fixed3_up x.
Proof. ulpine_certify ulpine_proof. Qed.
End exact_reduction.

Module exact_remainders.
Definition ulpine_proof := (Ulpine_part "
TUhQ9YRhQ9YRhPPUhPP1PQQPPZPQPZPQWQSZQQRQXVTZQQTXZPQSXW[YUQWZQQW\WV_QZPQWXXVbQZPQV`aRQZRcW`eVQhZR
cRRVZkZSdRRYPSSR1WSR1XP]SR1WSR1XVRQR`_RcbVRQRfeVRQXVQRRTPPPPYQXYVQQWSVQQWQVQRWRVQTXXYQRP]V1WV1Xe
QQQUV1WV1XYQUPSV1WP1mPTUh1mPTSh1aRRQTV1`1bRSUSU2ebQUQSV1WP1bRTQSS2e1`RSQSV5[2RQQVWi2URQVTgh1aQQT
hhjVVRVQXQPV_hmRQRT_h1`RWYS^5[1mPTWhfR`ZQVV2_P1fQQQWV2_P1bRSQSW3m1`QQSX3m1`RVQS_5[1lRQXV`_[QQWTf
RagQYV2_P2RQQVZlgQiUU2YTRghQTkh1aQQTmhjUaQXQRPVbmmRQRTbh1mPTZh1fQXQZV2_P1bRRQSZ3m1`RlQSa6c1`RkQS
b6c1lRQVVcb[QQWUXR_QWV^Q1UP[VcPbQQQ[VcP2RQQV\o2ZSQ1V1XTnh1aQQT1PhjSeYRPVe1PmRQRTeh1mPT\h1fQXP\Vc
PbQQQ\VcP1bRSQS\2Q1`RQQSd4S1`R1[QSe4S1lRQWVfe[QQWWXR`QWXURQ1hYRQSQWYSQ"
  Ulpine_end).

Theorem certified :
  forall a_ b_ : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let down := round radix2 (FLT_exp (-149) 24) Zfloor in
  let a := rnd a_ in
  let b := rnd b_ in
  let p := - (down (b * a)) in
  let q := down (a / b) in
  let r := rnd (sqrt a) in
  bpow radix2 (-20) <= a <= bpow radix2 20 /\ bpow radix2 (-20) <= Rabs b <= bpow radix2 20 ->
  down (a * b + p) = a * b + p /\ rnd (a - b * q) = a - b * q /\ rnd (a - r * r) = a - r * r.
Proof. ulpine_certify ulpine_proof. Qed.
End exact_remainders.

Module exact_sums.
Definition ulpine_proof := (Ulpine_part "
RU1eQ23SU1ePP2_QQPPZPQPZPQPZPQPZPQPZPQUYWZPQV[QZPQUSQZPQV_QZPQU_UZPQUSQZPQVa_ZPQVcQZPQVQcZPQUgcZ
PQVQiZPQVgQZPQSkSjS1SS1RVRQUlbUa]U\XVo1YV1P1QV_`Ve1VV1U`V1^1QR1SV1^QV1WRR1XZQ1ZZQ1YR\ZQQZQ^RQRQU
1jXZQQV1`RRQU`1]ReR1jU1mQZQ1]ZQRV1^2PRQV1`URQZQ1]RnU2P\U1eoU1`o]PWQRQTP1TPQRVRQP1UPSVQVRQP1XSQ5d
PVRQR1Y\R1ZhVRQR1[nVRQXVQURTVXZPPPP]QX]VQQWWVQQWUVQQWSVQRWTVQRWQVQSWRVQWX\1mPSS23S1mPTS1e1mPT]1e
1mPSU23S1`RTQS\23S2RQQV]1f1mPTU1e1mPS]23S1`RXQS^23S2RQQV_1gjS^n\PV^1hlQQV1g1imRSQV_1i2SPV1i1kmRR
QV_1klQQV1b1ljR1kQPV1l1jmRRQV1b1j2XT]a\QT1d1ejS`1RRPV`1dmRQRT`1e2RQ]V_1gjS^1WXPV^1mlQQV1g1nmRSQV
_1n1aQgT1e1e2VSRiQT1o1e1aQQT2P1ejV`1QTXRQPV1a2P1mPS_23S1`RgQS`23S1lRQ[Va`jPPVSSlRQRVb1amRQVVb2Pm
RQXTb1e2RQ1PV]1f2RQmV_1gjS^n\PV^1hlQQV1g1imRSQV_1i2SPV1i1kmRRQV_1klQQV1b1ljR1kQPV1l1jmRRQV1b1j2X
TZ1]1XQT1c1ejSdnQPVd1cmRQRTd1e2RQ1]V]1f2VSQ1a1\T1]1e1aQQT2R1ejW\TTiT`QPV2Q2R1mPSa23S1`R1fQSb23S1
lRQdVcbmRQgVc1a1`R1flSd23S1lRQZVedlRSQVf2QmRQXVf2RmRQZTf1ejV\TTm`\PV2]\1mPSc23S1mPSe23S1`RRQSf23
S1lRQUVgfmRQXVg2QjPPV]]lRQRV1Y2]mRQXV1Y\[QQWXYQ2[PWVPPYQ2[P1TPVP\PPYPP^QQP1TQP_RQSP1TQVPeQQQYQVP
\PPYPPcRQRPYUPS^QQP2SUPS1mPTW1ebQZQWVPP1bRRQSW3W1mPSY23S1`RRQSh23S2RQQVi2UjSh1[QPVh2TlQQV2U2VmRS
QVi2V1mPTY1e1aQQT2S1e2WUS[QY\T2W1e1aQQT2X1ejSj1]QPVj2XmRQRTj1e1mPSi23S1`R^QSj23S1lRQSVkjjPPVYYlR
RQVl1_2RQ`Vi2UjSh1[QPVh2TlQQV2U2VmRSQVi2V2VSQh^T2Y1e1aQQT2Z1ejVjedQUQPV1_2ZmRXQVl2ZmRQSTl1ejThRe
oPV2^h1mPSk23S1`RQlSl23S1lRQTVmlmRQ^Vm1_jPPViilRQRV1Z2^mRQWV1Zh[QQWYXR1`QWZYQ3lP1UPZQ\PP[PP^QQP1
UQP_RQSP1UQZQeQQQ[QZQ\PP[PPcRQRP[YQS1mPS[23S1`R1]QSn23S2RQQVo2[1mPT[1e2WUR1bQ1`UT1P1e1mPSo23S1`R
Q1bS1P23S1lRQSV1Q1PjPPV[[lRQRV1R1`2RQYVo2[2VSQ1iXT1^1e1aQQT2\1ejUnR^RlPV1`2\mRUQV1R2\mRQST1R1ejT
nR`oPV2_n1mPS1Q23S1`RbQS1R23S1lRQTV1S1RmRQ[V1S1`jPPVoolRQRV1[2_mRQWV1[n[QQW[XR1QQW\URQ4jYRQSQW]S
Q"
  Ulpine_end).

Theorem certified :
  forall a_ b_ c_ d_ e_ : R,
  let rnd := round radix2 (FLT_exp (-1074) 53) ZnearestE in
  let a := rnd a_ in
  let b := rnd b_ in
  let c := rnd c_ in
  let d := rnd d_ in
  let e := rnd e_ in
  let s := rnd (a + b) in
  let back := rnd (a - s) in
  let t := rnd (rnd (a - rnd (s + back)) + rnd (b + back)) in
  let u := rnd (c - d) in
  let v := rnd (rnd (c - u) - d) in
  let w := rnd (c + e) in
  let x := rnd (e - rnd (w - c)) in
  1 <= c <= 2 /\ Rabs d <= 1 /\ Rabs e <= 3 * bpow radix2 (-1) /\ - bpow radix2 90 <= Rabs a - Rabs b ->
  s + t = a + b /\ u + v = c - d /\ w + x = c + e.
Proof. ulpine_certify ulpine_proof. Qed.
End exact_sums.

Module sum_error.
Definition ulpine_proof := (Ulpine_part "
QU1ePPXQQPPZPQPZPQUSQZPQVQRQTX1eRRTPPPPQQXQjPPVWW1mPTS1e1mPTU1e2VSSRQTX1e[QQWQURQVYRQSQWQSQ"
  Ulpine_end).

Theorem certified :
  forall a_ b_ : R,
  let rnd := round radix2 (FLX_exp 53) ZnearestE in
  let a := rnd a_ in
  let b := rnd b_ in
  generic_format radix2 (FLX_exp 53) (rnd (a + b) - (a + b)).
Proof. ulpine_certify ulpine_proof. Qed.
End sum_error.

Module model_filter.
Definition ulpine_proof := (Ulpine_part "
QUhQ9Y8hQQPPZPQPZPQQSRQWQRZPQUVQZPQUXTQSVQWQSZPQU\QZPQQSVSWQ]ZPQVTQZPQWZ[UdQVQVW]TZPQUhQZPQW\cZP
QVSQZPQWeYUoQWbhVRQWiUZPQU1TQZPQWhdZPQVSQZPQW1QYU1[QWngVRQW1UUZPQU1^QZPQW1TeZPQVSQZPQW1]YU1eQW1Z
gVRQW1aUZPQU1lQZPQW1`eZPQVSQZPQW1iYU2SQW1fgVRQW1mUZPQU2XQZPQW1leZPQVSQZPQW2UYU2_QW2RgVRQW2YUZPQU
2bQZPQW2XeZPQVSQZPQW2aYU2iQW2^gVRQW2eUZPQU3PQZPQW2deZPQVSQZPQW2mYU3WQW2jgVRQW3QUZPQU3\QZPQW3PeZP
QVSQZPQW3YYU3cQW3VgVRQW3]UZPQU3fQZPQW3\eZPQVSQZPQW3eYU3mQW3bgVRQW3iUZPQU4TQZPQW3heZPQVSQZPQW4QYU
4[QW3ngVRQW4UUZPQU4`QZPQW4TeZPQVSQZPQW4]YU4gQW4ZgVRQW4aUZPQU4jQZPQW4`eZPQVSQZPQW4iYU5QQW4fgVRQW4
mUZPQU5XQZPQW4leZPQVSQZPQW5UYU5_QW5RgVRQW5YUZPQU5dQZPQW5XeZPQVSQZPQW5aYU5kQW5^gVRQW5eUZPQU5nQZPQ
W5deZPQVSQZPQW5mYU6UQW5jgVRQW6QUZPQU6\QZPQW6PeZPQVSQZPQW6YYU6cQW6VgVRQW6]UZPQU6hQZPQW6\eZPQVSQZP
QW6eYU6oQW6bgVRQW6iUZPQU7RQZPQW6heZPQVSQZPQW7QYU7YQW6ngVRQW7UUZPQU7`QZPQW7TeZPQVSQZPQW7]YU7gQW7Z
gVRQW7aUZPQU7lQZPQW7`eZPQVSQZPQW7iYU8SQW7fgVRQW7mUZPQU8VQZPQW7leZPQVSQZPQW8UYU8]QW8RgVRQS8bS8aVW
SV8`8aUP8ePQRP8fPQRVRQP8gS@A30Q2_S@A30R2_XRQRRT1`SUZ[eh1P1T1\1`1h1l2T2X2`2d2l3P3X3\3d3h4P4T4\4`4
h4l5T5X5`5d5l6P6X6\6d6h7P7T7\7`7h7l8T8X8`8dPPPUQXUVQQWSVQQWQVQRWRVQTXTYQRP8fPVP\PPUPP^QQP8fQP_RQ
SP8fQVPeQQQUQVP\PPUPPcRQRPUUPS]PP\ZQRYQ[P8ePVP\PPSPP^QQP8eQP_RQSP8eQVPeQQQSQVP\PPSPPcRQRPSUPS]PP
VVQR1^QQTVQ1mPTUh1aRRQTWh1jQQP8hU9[S]PPaZSR^RV_PWUQS1fQQPXUQS2]h:cPUQR\RPSSRVTSWQTPPVXQUYXQVSYUQ
PPTZQ\ZQS]YQPPT^QS_ZQPPT`QRaWSbQ_PPTcQSdTQPPZdQWTeQ\eQSidQPPTjQSkeQPPTlQSm[`PPTnQSoSQPPT1PQ\1PQS
1UmQPPT1VQS1WnQPPT1XQS1Yd^PPT1ZQS1[SQPPZ1[QXT1\Q\1\QS1a1WQPPT1bQS1c1ZQPPT1dQS1en_PPT1fQS1gSQPPZ1
gQXT1hQ\1hQS1m1aQPPT1nQS1o1bQPPT2PQS2Q1X_PPT2RQS2SSQPPZ2SQXT2TQ\2TQS2Y1kQPPT2ZQS2[1lQPPT2\QS2]1b
_PPT2^QS2_SQPPZ2_QXT2`Q\2`QS2e2UQPPT2fQS2g2XQPPT2hQS2i1l_PPT2jQS2kSQPPZ2kQXT2lQ\2lQS3Q2_QPPT3RQS
3S2`QPPT3TQS3U2V_PPT3VQS3WSQPPZ3WQXT3XQ\3XQS3]2iQPPT3^QS3_2jQPPT3`QS3a2`_PPT3bQS3cSQPPZ3cQXT3dQ\
3dQS3i3SQPPT3jQS3k3VQPPT3lQS3m2j_PPT3nQS3oSQPPZ3oQWT4PQ\4PQS4U3]QPPT4VQS4W3^QPPT4XQS4Y3T_PPT4ZQS
4[SQPPZ4[QWT4\Q\4\QS4a3gQPPT4bQS4c3hQPPT4dQS4e3^_PPT4fQS4gSQPPZ4gQWT4hQ\4hQS4m4QQPPT4nQS4o4TQPPT
5PQS5Q3h_PPT5RQS5SSQPPZ5SQWT5TQ\5TQS5Y4[QPPT5ZQS5[4\QPPT5\QS5]4R_PPT5^QS5_SQPPZ5_QWT5`Q\5`QS5e4e
QPPT5fQS5g4fQPPT5hQS5i4\_PPT5jQS5kSQPPZ5kQXT5lQ\5lQS6Q4oQPPT6RQS6S5RQPPT6TQS6U4f_PPT6VQS6WSQPPZ6
WQXT6XQ\6XQS6]5YQPPT6^QS6_5ZQPPT6`QS6a5P_PPT6bQS6cSQPPZ6cQXT6dQ\6dQS6i5cQPPT6jQS6k5dQPPT6lQS6m5Z
_PPT6nQS6oSQPPZ6oQXT7PQ\7PQS7U5mQPPT7VQS7W6PQPPT7XQS7Y5d_PPT7ZQS7[SQPPZ7[QXT7\Q\7\QS7a6WQPPT7bQS
7c6XQPPT7dQS7e5n_PPT7fQS7gSQPPZ7gQXT7hQ\7hQS7m6aQPPT7nQS7o6bQPPT8PQS8Q6X_PPT8RQS8SSQPPZ8SQXT8TQS
8Y6jQPPT8ZQS8[6mQPPT8\QS8]6a^PPT8^QS8_SQPPZ8_QXT8`QS[7R7PPP\[QSf7UQPPSg7UQPPShQ6iPP\hQS1Q7YQPPS1
R7YQPPS1S6nWPPS1TRQPP\1TQS1]7^QPPS1^7^QPPS1_7SXPPS1`RQPP\1`QS1i7cQPPS1j7eQPPS1k7XXPPS1lRQPP\1lQS
2U7hQPPS2V7hQPPS2W7]XPPS2XRQPP\2XQS2a7mQPPS2b7mQPPS2c7bXPPS2dRQPP\2dQS2m8RQPPS2n8TQPPS2o7gXPPS3P
RQPP\3PQS3Y8WQPPS3Z8WQPPS3[7lXPPS3\RQPP\3\QS3e8\QPPS3f8\QPPS3g8QXPPS3hRQPP\3hQS4Q8aQPPS4R8cQPPS4
S8VXPPS4TRQPP\4TQS4]8fQPPS4^8fQPPS4_8[XPPS4`RQPP\4`QS4i8kQPPS4j8kQPPS4k8`XPPS4lRQPP\4lQS5U9PQPPS
5V9RQPPS5W8eXPPS5XRQPP\5XQS5a9UQPPS5b9UQPPS5c8jXPPS5dRQPP\5dQS5m9ZQPPS5n9ZQPPS5o8oXPPS6PRQPP\6PQ
S6Y9_QPPS6Z9aQPPS6[9TXPPS6\RQPP\6\QS6e9dQPPS6f9dQPPS6g9YXPPS6hRQPP\6hQS7Q9iQPPS7R9iQPPS7S9^XPPS7
TRQPP\7TQS7]9nQPPS7^:PQPPS7_9cXPPS7`RQPP\7`QS7i:SQPPS7j:SQPPS7k9hXPPS7lRQPP\7lQS8U:XQPPS8V:XQPPS
8W9mXPPS8XRQPPS8a:\QPPS8b:^QPPS8c:QWPPS8dRQPPS8g3^QPPZ8gQ1nPPWa`YXTQSP8g@A30U2_S[QQWTURQjYRQSQWU
SQ"
  Ulpine_end).

Theorem certified :
  forall x_ w_ : R,
  forall x w y2 Y2 y3 Y3 y4 Y4 y5 Y5 y6 Y6 y7 Y7 y8 Y8 y9 Y9 y10 Y10 y11 Y11 y12 Y12 y13 Y13
    y14 Y14 y15 Y15 y16 Y16 y17 Y17 y18 Y18 y19 Y19 y20 Y20 y21 Y21 y22 Y22 y23 Y23 y24 Y24 : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  x = rnd x_ ->
  w = rnd w_ ->
  y2 = rnd (x + rnd (bpow radix2 (-1) * w)) ->
  Y2 = x + bpow radix2 (-1) * w ->
  y3 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y2)) - rnd (3 * bpow radix2 (-2) * w)) ->
  Y3 = x + 3 * bpow radix2 (-1) * Y2 - 3 * bpow radix2 (-2) * w ->
  y4 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y3)) - rnd (3 * bpow radix2 (-2) * y2)) ->
  Y4 = x + 3 * bpow radix2 (-1) * Y3 - 3 * bpow radix2 (-2) * Y2 ->
  y5 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y4)) - rnd (3 * bpow radix2 (-2) * y3)) ->
  Y5 = x + 3 * bpow radix2 (-1) * Y4 - 3 * bpow radix2 (-2) * Y3 ->
  y6 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y5)) - rnd (3 * bpow radix2 (-2) * y4)) ->
  Y6 = w + 3 * bpow radix2 (-1) * Y5 - 3 * bpow radix2 (-2) * Y4 ->
  y7 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y6)) - rnd (3 * bpow radix2 (-2) * y5)) ->
  Y7 = x + 3 * bpow radix2 (-1) * Y6 - 3 * bpow radix2 (-2) * Y5 ->
  y8 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y7)) - rnd (3 * bpow radix2 (-2) * y6)) ->
  Y8 = x + 3 * bpow radix2 (-1) * Y7 - 3 * bpow radix2 (-2) * Y6 ->
  y9 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y8)) - rnd (3 * bpow radix2 (-2) * y7)) ->
  Y9 = w + 3 * bpow radix2 (-1) * Y8 - 3 * bpow radix2 (-2) * Y7 ->
  y10 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y9)) - rnd (3 * bpow radix2 (-2) * y8)) ->
  Y10 = x + 3 * bpow radix2 (-1) * Y9 - 3 * bpow radix2 (-2) * Y8 ->
  y11 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y10)) - rnd (3 * bpow radix2 (-2) * y9)) ->
  Y11 = x + 3 * bpow radix2 (-1) * Y10 - 3 * bpow radix2 (-2) * Y9 ->
  y12 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y11)) - rnd (3 * bpow radix2 (-2) * y10)) ->
  Y12 = w + 3 * bpow radix2 (-1) * Y11 - 3 * bpow radix2 (-2) * Y10 ->
  y13 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y12)) - rnd (3 * bpow radix2 (-2) * y11)) ->
  Y13 = x + 3 * bpow radix2 (-1) * Y12 - 3 * bpow radix2 (-2) * Y11 ->
  y14 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y13)) - rnd (3 * bpow radix2 (-2) * y12)) ->
  Y14 = x + 3 * bpow radix2 (-1) * Y13 - 3 * bpow radix2 (-2) * Y12 ->
  y15 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y14)) - rnd (3 * bpow radix2 (-2) * y13)) ->
  Y15 = w + 3 * bpow radix2 (-1) * Y14 - 3 * bpow radix2 (-2) * Y13 ->
  y16 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y15)) - rnd (3 * bpow radix2 (-2) * y14)) ->
  Y16 = x + 3 * bpow radix2 (-1) * Y15 - 3 * bpow radix2 (-2) * Y14 ->
  y17 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y16)) - rnd (3 * bpow radix2 (-2) * y15)) ->
  Y17 = x + 3 * bpow radix2 (-1) * Y16 - 3 * bpow radix2 (-2) * Y15 ->
  y18 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y17)) - rnd (3 * bpow radix2 (-2) * y16)) ->
  Y18 = w + 3 * bpow radix2 (-1) * Y17 - 3 * bpow radix2 (-2) * Y16 ->
  y19 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y18)) - rnd (3 * bpow radix2 (-2) * y17)) ->
  Y19 = x + 3 * bpow radix2 (-1) * Y18 - 3 * bpow radix2 (-2) * Y17 ->
  y20 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y19)) - rnd (3 * bpow radix2 (-2) * y18)) ->
  Y20 = x + 3 * bpow radix2 (-1) * Y19 - 3 * bpow radix2 (-2) * Y18 ->
  y21 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y20)) - rnd (3 * bpow radix2 (-2) * y19)) ->
  Y21 = w + 3 * bpow radix2 (-1) * Y20 - 3 * bpow radix2 (-2) * Y19 ->
  y22 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y21)) - rnd (3 * bpow radix2 (-2) * y20)) ->
  Y22 = x + 3 * bpow radix2 (-1) * Y21 - 3 * bpow radix2 (-2) * Y20 ->
  y23 = rnd (rnd (x + rnd (3 * bpow radix2 (-1) * y22)) - rnd (3 * bpow radix2 (-2) * y21)) ->
  Y23 = x + 3 * bpow radix2 (-1) * Y22 - 3 * bpow radix2 (-2) * Y21 ->
  y24 = rnd (rnd (w + rnd (3 * bpow radix2 (-1) * y23)) - rnd (3 * bpow radix2 (-2) * y22)) ->
  Y24 = w + 3 * bpow radix2 (-1) * Y23 - 3 * bpow radix2 (-2) * Y22 ->
  Rabs x <= 1 /\ Rabs w <= 1 ->
  -8668673 * bpow radix2 (-40) <= y24 - Y24 <= 8668673 * bpow radix2 (-40).
Proof. ulpine_certify ulpine_proof. Qed.
End model_filter.

Module model_newton.
Definition ulpine_proof := (Ulpine_part "
QUhQ9Y1TQQPPZPQPZPQPZPQQSRQXVTZPQUVQZPQWUQZPQX\QZPQUSQZPQW[QZPQPRQQQRWRaUQRZPQWdQUQeZPQTkXXZViQS
QWU]VQ\WVV[PSSR1kSR1lQUnSQ]SR]VRQPeQSQQVRQP1QPSRkVRQQdnS1@0]2[S30AV2]P1SSD020Q2mS@020R2mVRQXTQTR
TVePPPP[QX[VQQWWVQQWUVQRWVVQRWSVQSWTVQRWQVQSWRVQXXZ]PPXVQRYQTPSV1kV1lYQTRUnU]S1^QSSXQ1mPT\h^QTPn
VmVn1\RTQPU8R1[8V`^RVQPYQ10820f1Z1fQQPZQ4108V1`^RSQP[8R1[10820f1Z1fQQP\8R1[4108V1`bQQQ\Z1QP1bRXQ
S\2]1`RZQS]2_1^Q^TXQ1aRQ[T]h1lRSQV^]1mPTbh^RbXP]8R1]4108V1^1fQQP^8R1]4108V1^^RcQP_QP1fQQP`QP^RSQ
PaZ1SP1fQQPbZ1SPbQQQbZ1SP1bRXQSb2_1`RgQSc2a1aR]ZTch1lRRQVdc1QQlV1TSkQQVS1T2]h`RXQPnRWUQSYUQTS1TS
SPPXSQUSYQSlTZYQlUZQ[ZQlS[WQPP[[QlU\Q[\QlS]^QPPX^QVPRl2H2i2Y10;Z1iVojmiQ_R^n2H2m2Y10;^1i2]h`RXQP
nRW^QSY^QTS1TSSPPXSQUS_QS1TRZ_Q1TU`Q[`Q1TSaWQPP[aQ1TUbQ[bQ1TSc^QPPXdQVPR1T1@0]2[30AV2]V1PkQ]RTRd
n1@0a2[30AZ2][QQWX]PPgVPRYQ1WPeURUPYQ1ZP1QPVk\PP1PPP^QQP1QQP_RQSP1QQVkeQQQ1PQVk\PP1PPPcRQRP1PUkS
2]haRgQPeRSoRQPPVWQSSfSPPPShQRPPSiQVPPZiQ1UUjQSkVQPP[kQgSlQXPPUmQ[mQ1US1RQ]PPS1SQ_PPZ1SQ1UPPSYXQ
P1SD020U2m@020V2m[QQWYXR\QWZURQ1_YRQSQW[SQ"
  Ulpine_end).

Theorem certified :
  forall d_ y0_ z0_ c : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let d := rnd d_ in
  let y0 := rnd y0_ in
  let z0 := rnd z0_ in
  let y1 := rnd (bpow radix2 (-1) * rnd (y0 + rnd (d / y0))) in
  let y2 := rnd (bpow radix2 (-1) * rnd (y1 + rnd (d / y1))) in
  let z1 := rnd (z0 * rnd ((- c) * z0 + 1) + z0) in
  bpow radix2 (-30) <= d <= bpow radix2 30 /\ (exists eps : R, - bpow radix2 (-7) <= eps <= bpow radix2 (-7) /\ y0 = sqrt d * (1 + eps)) /\ -2 <= c <= -1 /\ Rabs (z0 - 1 / c) <= bpow radix2 (-14) ->
  (exists eps : R, -24583 * bpow radix2 (-38) <= eps <= 49427 * bpow radix2 (-39) /\ y2 = sqrt d * (1 + eps)) /\ -10486785 * bpow radix2 (-47) <= z1 * c - 1 <= 8389633 * bpow radix2 (-47).
Proof. ulpine_certify ulpine_proof. Qed.
End model_newton.

Module model_root.
Definition ulpine_proof := (Ulpine_part "
QUhPPlQQPPZPQVRQZPQTSZPQRQWQRUQWZPQUWQZPQQQTWQXZPQXTQZPQU\QUa_TQVcdW``RRVRfRQTiWQQSPRQRQ1N`QceSa
3QSb3QXRQQRPPPPSQXSVQQWQVQRXRYQRPRVP7nV1hQQPfUmS^QQPhUmSjSTbRPVThmRQRPTUmS1fQUPSQPjPPVWW1mPTSh2Z
SRQSTih1aQQTjhjVXQQ]RQPVZjmRQRTZh1lQQV[Z1QQ]VlR^Q^PkVPOCMGZ1U]PP^VRR1^QQT^Q1mPTWh1aRRQT_h1lQQV`_
1kPRSRU1_SkQXVRl2]h1PPkQSlQQPPXRQRWSQSSVQP2XSUWQ[WQ2XSTUTPPZTQ2XYTQTUUQSXUPPPSYQVPP[YQ2XSZQ[PPX[
QUS\VQPPZ\Q2XU]QR^VS_Q^PPX`QWSaTQ2XS[aQ1aZaQ2XUbQ[bQ1aSceQPP[cQ2XSdjcPPSeQP2XS[cSEPPo2X3@1Y3k@@V
3eWXQRbZWSRceU2kf3Q[QQWRURQiYRQSQWSSQ"
  Ulpine_end).

Theorem certified :
  forall X : R,
  let rnd := round radix2 (FLX_exp 24) ZnearestE in
  let xh := rnd X in
  let xl := rnd (X - xh) in
  let sh := rnd (sqrt xh) in
  let sl := rnd (rnd (xl + rnd ((- sh) * sh + xh)) / rnd (2 * sh)) in
  1 <= X <= 1000 ->
  (exists eps : R, -9 * bpow radix2 (-49) <= eps <= 9 * bpow radix2 (-49) /\ sh + sl = sqrt (xh + xl) * (1 + eps)).
Proof. ulpine_certify ulpine_proof. Qed.
End model_root.

Module model_series.
Definition ulpine_proof := (Ulpine_part "
QRPQ3g1TQQPPQRRZVRQSQQQRQSRQQSRUQSRWQSZ]QS^_WWQZPQVTQZPQW[QZPQVYQZPQW_QZPQV^QZPQWcQZPQVcQZPQWgQZ
PQUhQZPQUjkTQXRQVTQSQSPRR1Nj9H`R6`OXP1TPTRoXRQQRPPPPSQXSVQQWQVQRXR]PPVVPRYQSPR6=J;HJf2UJCNO7b1o]
PPSIC6<If1o6<IC6<n2U]PPWVQR]PPYVWR]PP[b_R]PPXVUR]PPZ^]R^RWVPT864Cb2Q@<97R1m^QQPU864Cb2Q@<97R1m1^
QSSZ]1mPS]3g1`RRQS^3g1^QYSYW1mPSa3g1`RRQSb3g1^QZSXU1mPSe3g1`RRQSf3g1^Q`SWQ1mPSi3g1`RRQSj3g1^QfSV
P1mPSm3g1`RRQSn3g1lQQVon1lQUVkj1lQYVgf1lQ]Vcb1lQaV_^2]h1WRVQQURRWSRXTRYURZVR[WS\VQPPT]QS^TQPPX_Q
XS`ZQPP[`Q2^TaQSbZQPPXcQYSd_QPP[dQ2^TeQSf`QPPXgQZShdQPP[hQ2^TiQSjfQPP[jQ2^XkQ[SljQPP[lQ2^TmQSnnQ
PP[nQ2^XoQ\S1P1Q1PPPS1QQP2^WS1RRQ2^W[1RQ2^S1SUQPPZ1SQ2^PP\nekhjgiQRSTUP1SY3_b3_^QQP1TPb3_[QQWRUR
Q1RYRQSQWSSQ"
  Ulpine_end).

Theorem certified :
  forall x : R,
  let rnd := round radix2 (FIX_exp (-60)) Zfloor in
  let t := Rabs (x - 1 / 10) in
  let p := rnd (1 + rnd (t * rnd (bpow radix2 (-1) - rnd (t * rnd (bpow radix2 (-3) - rnd (t * rnd (bpow radix2 (-4) - rnd (t * rnd (5 * bpow radix2 (-7) - rnd (t * (7 * bpow radix2 (-8)))))))))))) in
  1005 / 10000 <= x <= 104 / 1000 ->
  Rabs (p - (1 + t) / sqrt (1 + t)) <= 1 * powerRZ 10 (-16).
Proof. ulpine_certify ulpine_proof. Qed.
End model_series.

Module model_word.
Definition ulpine_proof := (Ulpine_part "
QUhQ9YkQQPPZPQVRQZPQPZPQVRQZPQWWSZPQRQUSQZPQW\VZPQW\ZUQRZPQUVQZPQU[QUdbUa_WRQV_`RQUPRQRQTPVQRQTV
RQQfiS1a3SS1b3SXRQRRVPPPPUQXUVQQWSVQQWQVQRWRVQTXTYQSPRVPVR1fQQPSVPVRYQTPVVPVR1fQQPWVPVR^RSQPZVPV
T1hQQPjU1]S^QQPkU1]SjT\Q]QPV]kmRQRP]U1]S1mPTShbQYQSVPP1bRRQSS1]1mPTWhbQZQWVPP1bRRQSW1]1`RTQSZ2k1
mPT[h1fQ]P[VPPbQQQ[VPP1bRSQS[1]1`QQS\1]1`RVQS]2k1cRQ^T]g1lRRQV^]2]hlPRQTSQPVRTWQSZSQPPT[QS\QPPPS
]SQPPX^QSSTYXPPZTQ2YTUQSaQYPPSX[ZPPZXQ2YTYQS__QPPT`QSbVQPPTcQSd\QPPZdQ2YTeQSfbQPPSgg]PPShfZPPSiR
QPP[fTEQSVQUVQSZSPUZSPPPPk2Y1@0a3g1@0b3gShfQRfi1e3SS[QQWTURQkYRQSQWUSQ"
  Ulpine_end).

Theorem certified :
  forall X Y : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let xh := rnd X in
  let xl := rnd (X - xh) in
  let yh := rnd Y in
  let yl := rnd (Y - yh) in
  let ch := rnd (xh * yh) in
  let c1 := rnd (xh * yh + - ch) in
  let c3 := rnd (c1 + rnd (xl * yh + rnd (xh * yl))) in
  1 <= X <= 2 /\ 1 <= Y <= 2 ->
  (exists eps : R, -25 * bpow radix2 (-50) <= eps <= 25 * bpow radix2 (-50) /\ ch + c3 = (xh + xl) * (yh + yl) * (1 + eps)).
Proof. ulpine_certify ulpine_proof. Qed.
End model_word.

Module random_1.
Definition ulpine_proof := (Ulpine_part "
QVRPPdQQPPPVRRVQQPRRRQVQSVQQPVQRPPZPQURRPVQSPXSSYPRS7OO^kS800L>73AHL>73AHL>73AHL>73b7gPSS;Q[S;Q[
PVS60bcS60bcR[ZR]YQ^VQPSRSPbS3V1YSR_Rc`QcYS]QQUXRSV[]^acPPPXQRSTUVWXYPQYQQPR7OObk800L>73AHL>73AH
L>73AHL>73f7gPRYQQPS;U[RPSYQQPV60fcRPTYQQV[ZPUYQQV]YPVYQQR^VQVSPWYQQPb3Z1YV_PXYQQVc`2]1_gQRQQSRS
TRRPPSUQQPPQVSSWRPPP[VRSSXRPPPSYQRPPSZQQPPX[QTS\QRPP\WWX]UU\VZ[VQ]W^QVT_QS`RRPPVaRWXcRXSdRRTRZcR
]S1000DL>73b2aT;Q[PPT;Q[PPYV]QUPX_][YWUSQRcYaQYP[QQWYSQ"
  Ulpine_end).

Theorem certified :
  forall x0 x3 x8 x14 x16 x17 x22 x27 : R,
  let float2_no := round radix2 (FLX_exp 2) (Znearest Z.even) in
  (* Assumed, not proved: *) 131063 * bpow radix2 (-14) <= x0 <= 170159644960410688896588745480610221625 * bpow radix2 (-124) ->
  (* Assumed, not proved: *) -177 * bpow radix2 (-6) <= x3 <= -177 * bpow radix2 (-6) ->
  (* Assumed, not proved: *) 3081 * bpow radix2 (-10) <= x8 <= 3081 * bpow radix2 (-10) ->
  (* Assumed, not proved: *) x14 = - (- (x0 - x0 - (x0 - x0))) - x8 - (- (- (x0 - x0 - (x0 - x0))) - x8) ->
  (* Assumed, not proved: *) x16 = - (- (x0 - x0 - (x0 - x0))) - x8 ->
  (* Assumed, not proved: *) (exists eps : R, 0 <= eps <= bpow radix2 (-2) /\ x17 = x8 * (1 + eps)) ->
  (* Assumed, not proved: *) 51 * bpow radix2 (-21) <= x22 - float2_no x17 <= bpow radix2 (-8) ->
  (* Assumed, not proved: *) x27 = x17 + x17 ->
  (exists eps : R, -7 * bpow radix2 (-1) <= eps <= -3 /\ x27 = (- (- (x0 - x0 - (x0 - x0))) - x8) * (1 + eps)).
Proof. ulpine_certify ulpine_proof. Qed.
End random_1.

Module random_2.
Definition ulpine_proof := (Ulpine_part "
RSTPPSUPPbQQPPPWRRVRRSQZPQPSQUQRWQQUUXZQSPTXXRRPVSRXPRSQSSRSPSQkS;JE:E:E:E:E:E:E:E:E:E:E:EY7kRXV
PWQ\QhR^\P_S6n[S6nYQaWS94B94B94B94B94B94B94B94B9U8_S1bgPaS6mgS6RUURSX^aPPPWQRSTUVWXPQYQQPRUSSPRY
QQPSaR;JE:E:E:E:E:E:E:E:E:E:E:E]7kPSYQQVXVPTYQQPWZRZTPUYQQV^\PVYQQP_7R[7RYPWYQQRaW94B94B94B94B94
B94B94B94B9Y8_1fg2]WgQRQPSRSTRRPPSURRPPSVQPPPUWQ[WQb\WQ\WRXXUSSYQPPPSZQRPPYWUTS[RRPPS\R\PPT]TX^R
US_ZPSQS`RRVQY_RVWa\WSbRSPPZaRcSPPT1QQPPPPW][YWUSQPa7Qg6VU[QQWXSQ"
  Ulpine_end).

Theorem certified :
  forall x0 x3 x12 x20 x25 : R,
  let float4_up := round radix2 (FLX_exp 4) Zceil in
  (* Assumed, not proved: *) - bpow radix2 (-2) <= x0 <= bpow radix2 (-2) ->
  (* Assumed, not proved: *) -14 <= x3 <= -251667167201944071936454136746411906389 * bpow radix2 (-126) ->
  (* Assumed, not proved: *) x12 = Rabs (x3 - x3) ->
  (* Assumed, not proved: *) 6 <= float4_up (Rabs (x3 - x3)) <= 12 ->
  (* Assumed, not proved: *) x20 = float4_up (Rabs (x3 - x3)) + x0 * x0 ->
  (* Assumed, not proved: *) 111 * bpow radix2 (-6) <= sqrt (float4_up (Rabs (x3 - x3))) <= 111 * bpow radix2 (-5) ->
  (* Assumed, not proved: *) (exists eps : R, -194447066811964836264785489961010406547 * bpow radix2 (-136) <= eps <= 25 * bpow radix2 (-12) /\ x25 = float4_up (Rabs (x3 - x3)) * (1 + eps)) ->
  -111 * bpow radix2 (-12) <= x25 <= 97 * bpow radix2 (-3).
Proof. ulpine_certify ulpine_proof. Qed.
End random_2.

Module random_3.
Definition ulpine_proof := (Ulpine_part "
P^QQPPPSRWRQSQPVUQSRSQSXSQVQ[TRWPRS10Z]QnPSS36<IC6<IC6<IC6<IC6<IC6<ICV8USRYPSS><Ib1]SRYPTS4HZ_Qn
PVS;I2b1USnYPWSJeWSJeWP^S5;GZ1US2J@Z1SSRSWPPPVQRSTUVWPQYQQPR10^]1RPPRYQQPS36<IC6<IC6<IC6<IC6<IC6
<ICZ8UVYPSYQQPS><If1]VYPTYQQPT4H^_1RPPUYQQPV;I2f1U1RYPVYQQPWJiWR2]aiPRQPSR\SQSTSPPPYSSSYTRTSURQP
PSVQPPP\TUYVRUQWV\WQZSXb\WSSXRQPPSYRPPPSZQPPPSZRPPPS[^PPPS\QPPPS]QdPPS^RP[Q\SdZ^R_Z^QgS4HZ_T1ICV
1WPPT1ICV1WPPPV[YWUSQP^5;G^1U2J@^1S[QQWWSQ"
  Ulpine_end).

Theorem certified :
  forall x0 x3 x13 : R,
  (* Assumed, not proved: *) 517 * bpow radix2 (-7) <= x0 <= 15 ->
  (* Assumed, not proved: *) 68056473384187692692674921486353642291 * bpow radix2 (-131) <= x3 <= bpow radix2 (-5) ->
  (* Assumed, not proved: *) 235929 * bpow radix2 (-23) <= x3 <= bpow radix2 (-5) ->
  (* Assumed, not proved: *) 2437 * bpow radix2 (-8) <= Rabs x0 <= 15 ->
  (* Assumed, not proved: *) 193065 * bpow radix2 (-19) <= Rabs (x3 * Rabs x0) <= 15 * bpow radix2 (-5) ->
  (* Assumed, not proved: *) -427 * bpow radix2 (-4) <= x13 <= -427 * bpow radix2 (-4) ->
  87925 * bpow radix2 (-19) <= sqrt (Rabs (Rabs x3)) <= 46341 * bpow radix2 (-18).
Proof. ulpine_certify ulpine_proof. Qed.
End random_3.

Module random_4.
Definition ulpine_proof := (Ulpine_part "
QSUQacQQPPPRQXRRXSQXQTSRPVQRPPVQYVRSUQQW\QWZRPZPQYPRS3LjeS2RYPSS2:^]S3bQPTS9>]_S2:]]PTS71e_S2:]]
PZS94B94B94B94B94B94B94B94B9U8[S:n_Q[YS?^kS?^kP]SRaS:E:E:E:E:E:E:E:E:E:E:E:E:f8_RbaQbbQPQPVRSY[\
bPPPXQRSTUVWXYPQYQQPR3Lne2VYPRYQQPS2:b]3fQPSYQQPT9>a_2:a]PTYQQPT71i_2:a]PUYQQPZ94B94B94B94B94B94
B94B94B9Y8[;R_PVYQQR[Y?bkRPWYQQP]Va:E:E:E:E:E:E:E:E:E:E:E:E:j8_PXYQQVba2][iPRQPSR[SQTSTQPPP\SRYT
RSSURTQQ\TRSVTRXR\VQSWQVYQSXRPPPYTWTVYRU\TRW[RVV\RWS^QRPPS_QQPPS`UQPPSaZRPPXbQX\bQUcRZbRcS20VcPP
i]PPPPX_][YWUSQRbbQQ[QQWYSQ"
  Ulpine_end).

Theorem certified :
  forall x0 x3 x14 x18 x20 x28 : R,
  (* Assumed, not proved: *) 1997 * bpow radix2 (-11) <= x0 <= 33 * bpow radix2 (-5) ->
  (* Assumed, not proved: *) 1191 * bpow radix2 (-7) <= x3 <= 57 * bpow radix2 (-1) ->
  (* Assumed, not proved: *) -4839 * bpow radix2 (-8) <= - x3 <= -1191 * bpow radix2 (-7) ->
  (* Assumed, not proved: *) -3611 * bpow radix2 (-8) <= - x3 <= -1191 * bpow radix2 (-7) ->
  (* Assumed, not proved: *) -194447066811964836264785489961010406547 * bpow radix2 (-134) <= x14 - Rabs (x3 / (x3 / x3)) <= 175 * bpow radix2 (-8) ->
  (* Assumed, not proved: *) (exists eps : R, 247 * bpow radix2 (-14) <= eps <= 247 * bpow radix2 (-14) /\ x18 = x14 * (1 + eps)) ->
  (* Assumed, not proved: *) bpow radix2 (-9) <= x20 - - x3 <= 226854911280625642308916404954512140971 * bpow radix2 (-136) ->
  (* Assumed, not proved: *) x28 = x3 / (x3 / x3) / x3 * (x20 - x18 + (x20 - x18)) ->
  (exists eps : R, 0 <= eps <= 0 /\ x28 = x28 * (1 + eps)).
Proof. ulpine_certify ulpine_proof. Qed.
End random_4.

Module random_5.
Definition ulpine_proof := (Ulpine_part "
QYRQagQQPPPPXSSVTQURQPVQSUSRRSPVQSTRPUR[R_RWXaQPPZPQX`Q[PRQKXQKXPSSaUS3bUPTS1RSS3OR_PUQRQRPYSRkS
FZkP]QPS7E:E:E:E:E:E:E:E:E:E:E:E:f8aPXS=C0;VkS=C0FZkP_S8>73AHL>73AHL>73AHL>73AHL^7kS;4B94B94B94B
94B94B94B94B9V7gQdaSUaSQeRecQT\S3O]eS3NieXRSTX\_dePPPZQRSTUVWXYZ[PQYQQPR6nTRPRYQQPSeU3fUPSYQQPT1
VS3OV_PTYQQPUVPRPUYQQPYVkF^kPVYQQP]Q7E:E:E:E:E:E:E:E:E:E:E:E:j8aPWYQQPX=C0;Zk=C0F^kPXYQQP_8>73AH
L>73AHL>73AHL>73AHLb7k;4B94B94B94B94B94B94B94B9Z7gPYYQQRdaYaUePZYQQVec2]1QiPRQPSRQTS\RSSUQQ_RYUQ
TSVSQPP\VQSWTQPPVXRUSZRQPPS[RPPPV\RVYXTWS^RP]RQ_XS`R[PPSaaPPPSbWPPPSccQ^RWdSYXeRZTfQSg_QTRZTfdS6
jTTVPPPP]T3O]e3NieZca_][YWUSQRT\3Oae3Nme[QQW[SQ"
  Ulpine_end).

Theorem certified :
  forall x0 x2 x5 x12 x18 x25 x32 x35 : R,
  (* Assumed, not proved: *) 436 <= x0 <= 436 ->
  (* Assumed, not proved: *) -9 * bpow radix2 (-3) <= x2 <= 57 * bpow radix2 (-3) ->
  (* Assumed, not proved: *) 17 * bpow radix2 (-2) <= x5 <= 2033 * bpow radix2 (-8) ->
  (* Assumed, not proved: *) 1 <= x0 / x0 <= 1 ->
  (* Assumed, not proved: *) bpow radix2 (-14) <= x12 - (x0 - x0 / x0) <= 357 * bpow radix2 (-14) ->
  (* Assumed, not proved: *) 0 <= x18 - (x0 / x0 + (x0 - x0 / x0) + x12) <= 163051967482949680409533666061055601323 * bpow radix2 (-137) ->
  (* Assumed, not proved: *) 7127219 * bpow radix2 (-14) <= x12 <= 7127397 * bpow radix2 (-14) ->
  (* Assumed, not proved: *) 179593471430495300161225487255655444935 * bpow radix2 (-126) <= x25 <= 236982362677082144197707315889981432979 * bpow radix2 (-124) ->
  (* Assumed, not proved: *) (exists eps : R, -3 * bpow radix2 (-9) <= eps <= - bpow radix2 (-11) /\ x32 = - x0 * (1 + eps)) ->
  (* Assumed, not proved: *) x35 = x0 / (- (- x12)) ->
  (exists eps : R, -2039 * bpow radix2 (-11) <= eps <= -2029 * bpow radix2 (-11) /\ x5 = x18 * (1 + eps)).
Proof. ulpine_certify ulpine_proof. Qed.
End random_5.

Module random_6.
Definition ulpine_proof := (Ulpine_part "
PcQQPPPVRQPPPPPPPVYQRSTQW\RXSYPVRTWQT[PRQ`S7ZUPSS2RUS3ZUPUS5eYS?e]PVSQUSQUPWS3:E:E:E:E:E:E:E:E:E
:E:E:EZ7iS6E:E:E:E:E:E:E:E:E:E:E:E:f7kPXQ4cS20R_PYSCn[SCn[PZQ1gQSP[S4RWS>0>73AHL>73AHL>73AHL>73A
Hn7iPaQVQlPcQ?eQ4DXZRSUVWXYZ[aPPP[QRSTTUVWXYZ[PQYQQPRVV7^UPRYQQPS2VU3^UPSYQQPU5iY?i]PTYQQPVUURPT
YQQPVUURPUYQQPW3:E:E:E:E:E:E:E:E:E:E:E:E^7i6E:E:E:E:E:E:E:E:E:E:E:E:j7kPVYQQPX2]R20V_PWYQQPYDR[R
PXYQQPZaTURPYYQQP[4VW>0>73AHL>73AHL>73AHL>73AIR7iPZYQQPaZPbR2][hQRQQSRSTRQPPPUSQVTYVQURWVQXWPYX[
YQaQZYQ[Z\ZRS\\RPPS]RPPPS^QPPRS__RPPS^SPXQS`T\UQPa[SbRSPP\ReScRVPPZcQQPP[eca_][YWUSQPc?iP15VT[QQ
W[SQ"
  Ulpine_end).

Theorem certified :
  forall x0 x3 x7 x10 x12 x15 x18 x20 x24 x32 : R,
  (* Assumed, not proved: *) 8 <= x0 <= 117 * bpow radix2 (-3) ->
  (* Assumed, not proved: *) 33 * bpow radix2 (-3) <= x3 <= 53 * bpow radix2 (-3) ->
  (* Assumed, not proved: *) -91 * bpow radix2 (-5) <= x7 <= -251 * bpow radix2 (-7) ->
  (* Assumed, not proved: *) - bpow radix2 (-3) <= x10 <= - bpow radix2 (-3) ->
  (* Assumed, not proved: *) - bpow radix2 (-3) <= x10 <= - bpow radix2 (-3) ->
  (* Assumed, not proved: *) 70892159775195513221536376548285044053 * bpow radix2 (-125) <= x12 <= 141784319550391026443072753096570088107 * bpow radix2 (-126) ->
  (* Assumed, not proved: *) -74 <= x15 <= 1025 * bpow radix2 (-8) ->
  (* Assumed, not proved: *) 319 * bpow radix2 (-6) <= x18 <= 319 * bpow radix2 (-6) ->
  (* Assumed, not proved: *) -28 <= x20 <= -2 ->
  (* Assumed, not proved: *) 65 * bpow radix2 (-4) <= x24 <= 298042455054884470168875849738415039375 * bpow radix2 (-125) ->
  (* Assumed, not proved: *) 3 <= x32 <= 14 ->
  -251 <= ((- x20) / x12 - sqrt (- x20)) * (x3 * (- x20)) <= 2372.
Proof. ulpine_certify ulpine_proof. Qed.
End random_6.
