# Only the words that a certificate uses are taken from the script.
@log = int<dn>;
ln = sin + min;
COND = if(sin < 1, cos(sin), ulp(log, asn));
{ sin in [0, 1] /\ min in [1, 2] /\ asn in [1, 2] /\ pi in [0, 1]
  -> log(ln) + COND + asin(pi) + pi() in [4, 9] }
