Maximize
 obj: +1040.923124 take_0 +744.095546 take_1 +618.277143 take_2 +770.937685 take_3 +886.746853 take_4 +720.980381 take_5 +727.84265 take_6 +574.299307 take_7 +477.510075 take_8
 +696.820833 take_9 +726.617725 take_10 +793.439106 take_11 +736.85308 take_12 +1050.657407 take_13 +1169.216534 take_14 +680.637041 take_15 +752.053885 take_16 +754.1012 take_17
 +473.938651 take_18 +964.020233 take_19
Subject To
 c0: +592 take_0 +912 take_1 +653 take_2 +515 take_3 +105 take_4 +267 take_5 +253 take_6 +876 take_7 +61 take_8 +241 take_9 +854 take_10 +97 take_11 +942 take_12 +992 take_13 +530 take_14
 +792 take_15 +464 take_16 +119 take_17 +273 take_18 +902 take_19 <= 8352
 c1: +720 take_0 +66 take_1 +130 take_2 +308 take_3 +425 take_4 +124 take_5 +756 take_6 +831 take_7 +630 take_8 +152 take_9 +74 take_10 +753 take_11 +629 take_12 +139 take_13 +940 take_14
 +119 take_15 +21 take_16 +820 take_17 +301 take_18 +68 take_19 <= 6404
 c2: +937 take_0 +889 take_1 +719 take_2 +431 take_3 +934 take_4 +764 take_5 +795 take_6 +166 take_7 +542 take_8 +246 take_9 +979 take_10 +916 take_11 +244 take_12 +848 take_13 +657 take_14
 +92 take_15 +753 take_16 +730 take_17 +232 take_18 +787 take_19 <= 10128
 c3: +647 take_0 +988 take_1 +376 take_2 +953 take_3 +628 take_4 +160 take_5 +938 take_6 +86 take_7 +321 take_8 +656 take_9 +489 take_10 +230 take_11 +293 take_12 +717 take_13 +981 take_14
 +555 take_15 +991 take_16 +280 take_17 +224 take_18 +506 take_19 <= 8815
Binaries
 take_0 take_1 take_2 take_3 take_4 take_5 take_6 take_7 take_8 take_9 take_10 take_11 take_12 take_13 take_14 take_15 take_16 take_17 take_18 take_19
End
