Maximize
 obj: +751.611099 take_0 +390.258974 take_1 +735.691564 take_2 +632.991656 take_3 +1235.056202 take_4 +650.331399 take_5 +1230.060279 take_6 +442.173112 take_7 +1155.031352 take_8
 +752.471053 take_9 +1185.306142 take_10 +927.575115 take_11 +1104.263628 take_12 +741.580651 take_13 +931.197649 take_14 +1008.54819 take_15 +957.980209 take_16 +1075.38869 take_17
 +641.790699 take_18 +473.785679 take_19
Subject To
 c0: +581 take_0 +9 take_1 +675 take_2 +531 take_3 +537 take_4 +145 take_5 +892 take_6 +537 take_7 +751 take_8 +855 take_9 +322 take_10 +424 take_11 +298 take_12 +362 take_13 +416 take_14
 +411 take_15 +596 take_16 +609 take_17 +505 take_18 +182 take_19 <= 6264
 c1: +919 take_0 +458 take_1 +694 take_2 +539 take_3 +747 take_4 +839 take_5 +146 take_6 +66 take_7 +967 take_8 +412 take_9 +815 take_10 +217 take_11 +993 take_12 +208 take_13 +33 take_14
 +639 take_15 +324 take_16 +570 take_17 +466 take_18 +131 take_19 <= 6618
 c2: +768 take_0 +465 take_1 +212 take_2 +462 take_3 +480 take_4 +718 take_5 +981 take_6 +176 take_7 +443 take_8 +769 take_9 +954 take_10 +638 take_11 +572 take_12 +293 take_13 +980 take_14
 +521 take_15 +313 take_16 +937 take_17 +368 take_18 +275 take_19 <= 7361
 c3: +283 take_0 +85 take_1 +569 take_2 +10 take_3 +992 take_4 +46 take_5 +801 take_6 +690 take_7 +974 take_8 +467 take_9 +751 take_10 +456 take_11 +504 take_12 +657 take_13 +940 take_14
 +504 take_15 +280 take_16 +198 take_17 +507 take_18 +776 take_19 <= 6818
Binaries
 take_0 take_1 take_2 take_3 take_4 take_5 take_6 take_7 take_8 take_9 take_10 take_11 take_12 take_13 take_14 take_15 take_16 take_17 take_18 take_19
End
