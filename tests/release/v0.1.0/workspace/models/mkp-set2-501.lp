Maximize
 obj: +607.010772 take_0 +662.90196 take_1 +1001.790909 take_2 +560.717306 take_3 +460.788495 take_4 +561.639407 take_5 +638.682211 take_6 +628.927025 take_7 +878.828752 take_8 +525.454084 take_9
 +758.944741 take_10 +558.847688 take_11 +865.120759 take_12 +576.939811 take_13 +830.399105 take_14 +634.87602 take_15 +598.510623 take_16 +943.045539 take_17 +727.064012 take_18 +900.792428 take_19
Subject To
 c0: +197 take_0 +524 take_1 +983 take_2 +899 take_3 +467 take_4 +798 take_5 +677 take_6 +935 take_7 +767 take_8 +398 take_9 +732 take_10 +925 take_11 +420 take_12 +548 take_13 +916 take_14
 +979 take_15 +57 take_16 +383 take_17 +69 take_18 +975 take_19 <= 10751
 c1: +644 take_0 +297 take_1 +41 take_2 +547 take_3 +213 take_4 +29 take_5 +260 take_6 +183 take_7 +552 take_8 +315 take_9 +476 take_10 +331 take_11 +942 take_12 +611 take_13 +838 take_14
 +365 take_15 +99 take_16 +579 take_17 +926 take_18 +407 take_19 <= 7356
 c2: +294 take_0 +765 take_1 +615 take_2 +668 take_3 +344 take_4 +552 take_5 +93 take_6 +883 take_7 +825 take_8 +266 take_9 +921 take_10 +412 take_11 +432 take_12 +15 take_13 +96 take_14
 +327 take_15 +291 take_16 +617 take_17 +453 take_18 +962 take_19 <= 8356
 c3: +25 take_0 +409 take_1 +936 take_2 +48 take_3 +572 take_4 +88 take_5 +393 take_6 +168 take_7 +301 take_8 +723 take_9 +183 take_10 +233 take_11 +958 take_12 +548 take_13 +886 take_14
 +101 take_15 +849 take_16 +910 take_17 +841 take_18 +771 take_19 <= 8451
Binaries
 take_0 take_1 take_2 take_3 take_4 take_5 take_6 take_7 take_8 take_9 take_10 take_11 take_12 take_13 take_14 take_15 take_16 take_17 take_18 take_19
End
