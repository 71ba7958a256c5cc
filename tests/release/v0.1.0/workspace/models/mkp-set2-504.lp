Maximize
 obj: +1080.496113 take_0 +885.047971 take_1 +914.540659 take_2 +990.590621 take_3 +660.684404 take_4 +1102.919424 take_5 +972.63183 take_6 +856.874777 take_7 +897.280557 take_8
 +968.62686 take_9 +698.563773 take_10 +882.206052 take_11 +806.551241 take_12 +329.09403 take_13 +705.847496 take_14 +812.700371 take_15 +948.628042 take_16 +1066.623709 take_17
 +881.884524 take_18 +436.429032 take_19
Subject To
 c0: +852 take_0 +207 take_1 +620 take_2 +705 take_3 +601 take_4 +925 take_5 +575 take_6 +986 take_7 +518 take_8 +503 take_9 +125 take_10 +790 take_11 +556 take_12 +752 take_13 +290 take_14
 +443 take_15 +303 take_16 +879 take_17 +107 take_18 +146 take_19 <= 8162
 c1: +784 take_0 +692 take_1 +463 take_2 +371 take_3 +774 take_4 +919 take_5 +319 take_6 +388 take_7 +159 take_8 +27 take_9 +665 take_10 +227 take_11 +786 take_12 +36 take_13 +438 take_14
 +296 take_15 +670 take_16 +930 take_17 +601 take_18 +94 take_19 <= 7229
 c2: +697 take_0 +853 take_1 +769 take_2 +470 take_3 +211 take_4 +901 take_5 +284 take_6 +896 take_7 +895 take_8 +429 take_9 +785 take_10 +795 take_11 +547 take_12 +229 take_13 +660 take_14
 +375 take_15 +553 take_16 +539 take_17 +628 take_18 +981 take_19 <= 9372
 c3: +509 take_0 +34 take_1 +626 take_2 +338 take_3 +433 take_4 +953 take_5 +874 take_6 +242 take_7 +326 take_8 +830 take_9 +920 take_10 +793 take_11 +403 take_12 +131 take_13 +61 take_14
 +323 take_15 +410 take_16 +728 take_17 +871 take_18 +121 take_19 <= 7444
Binaries
 take_0 take_1 take_2 take_3 take_4 take_5 take_6 take_7 take_8 take_9 take_10 take_11 take_12 take_13 take_14 take_15 take_16 take_17 take_18 take_19
End
