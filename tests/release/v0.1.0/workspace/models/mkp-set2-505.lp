Maximize
 obj: +583.266986 take_0 +436.025752 take_1 +981.009217 take_2 +948.713265 take_3 +1200.007473 take_4 +866.772061 take_5 +930.446441 take_6 +717.912613 take_7 +653.445738 take_8
 +909.442947 take_9 +623.88783 take_10 +965.6354 take_11 +924.420197 take_12 +674.066695 take_13 +618.972225 take_14 +862.704632 take_15 +1010.984551 take_16 +533.917153 take_17
 +1041.998904 take_18 +752.768154 take_19
Subject To
 c0: +27 take_0 +283 take_1 +889 take_2 +454 take_3 +336 take_4 +499 take_5 +503 take_6 +82 take_7 +705 take_8 +354 take_9 +570 take_10 +892 take_11 +854 take_12 +701 take_13 +932 take_14
 +956 take_15 +992 take_16 +299 take_17 +883 take_18 +619 take_19 <= 10055
 c1: +138 take_0 +323 take_1 +490 take_2 +667 take_3 +822 take_4 +444 take_5 +333 take_6 +913 take_7 +28 take_8 +564 take_9 +215 take_10 +374 take_11 +757 take_12 +561 take_13 +300 take_14
 +347 take_15 +945 take_16 +639 take_17 +810 take_18 +596 take_19 <= 8726
 c2: +886 take_0 +124 take_1 +240 take_2 +308 take_3 +597 take_4 +959 take_5 +966 take_6 +752 take_7 +409 take_8 +348 take_9 +68 take_10 +310 take_11 +571 take_12 +199 take_13 +859 take_14
 +591 take_15 +257 take_16 +335 take_17 +768 take_18 +318 take_19 <= 8385
 c3: +172 take_0 +619 take_1 +685 take_2 +388 take_3 +916 take_4 +315 take_5 +404 take_6 +103 take_7 +551 take_8 +769 take_9 +451 take_10 +678 take_11 +865 take_12 +898 take_13 +343 take_14
 +869 take_15 +845 take_16 +15 take_17 +344 take_18 +182 take_19 <= 8850
Binaries
 take_0 take_1 take_2 take_3 take_4 take_5 take_6 take_7 take_8 take_9 take_10 take_11 take_12 take_13 take_14 take_15 take_16 take_17 take_18 take_19
End
