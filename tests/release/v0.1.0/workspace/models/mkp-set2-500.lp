Maximize
 obj: +959.662194 take_0 +797.391104 take_1 +686.909027 take_2 +824.409114 take_3 +549.091421 take_4 +523.714319 take_5 +510.285717 take_6 +962.850039 take_7 +772.320135 take_8 +777.225647 take_9
 +490.968467 take_10 +926.273474 take_11 +626.031803 take_12 +862.567442 take_13 +524.031686 take_14 +602.599093 take_15 +888.157225 take_16 +721.573338 take_17 +799.01348 take_18 +496.519436 take_19
Subject To
 c0: +224 take_0 +512 take_1 +474 take_2 +477 take_3 +40 take_4 +566 take_5 +398 take_6 +667 take_7 +205 take_8 +279 take_9 +880 take_10 +88 take_11 +452 take_12 +537 take_13 +130 take_14
 +754 take_15 +734 take_16 +817 take_17 +882 take_18 +943 take_19 <= 7544
 c1: +741 take_0 +32 take_1 +689 take_2 +574 take_3 +50 take_4 +246 take_5 +459 take_6 +512 take_7 +79 take_8 +552 take_9 +215 take_10 +857 take_11 +499 take_12 +989 take_13 +836 take_14
 +715 take_15 +959 take_16 +661 take_17 +736 take_18 +467 take_19 <= 8151
 c2: +678 take_0 +590 take_1 +584 take_2 +540 take_3 +556 take_4 +379 take_5 +253 take_6 +381 take_7 +566 take_8 +123 take_9 +201 take_10 +743 take_11 +651 take_12 +445 take_13 +196 take_14
 +779 take_15 +17 take_16 +504 take_17 +963 take_18 +21 take_19 <= 6877
 c3: +721 take_0 +470 take_1 +787 take_2 +950 take_3 +383 take_4 +329 take_5 +523 take_6 +795 take_7 +915 take_8 +954 take_9 +350 take_10 +440 take_11 +218 take_12 +761 take_13 +438 take_14
 +10 take_15 +603 take_16 +8 take_17 +553 take_18 +392 take_19 <= 7950
Binaries
 take_0 take_1 take_2 take_3 take_4 take_5 take_6 take_7 take_8 take_9 take_10 take_11 take_12 take_13 take_14 take_15 take_16 take_17 take_18 take_19
End
