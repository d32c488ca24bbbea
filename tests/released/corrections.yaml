# Released results that were changed on purpose; see "A corrected result" in docs/reference.md.
- last_wrong_release: "0.3"
  results:
    block causes/graphs/controls: 74da1d74d114 6087.40524482 675.480678654 27.4277052811 5.43288657538 28.0597190159 -1.70575877869
  reason: The block also held the textbook networks of a test of Bose's law that was replaced.
- last_wrong_release: "0.6"
  results:
    table statistics/sweep_points: 96caae9e019d
  reason: A point whose few formulas all gave one value had an interval of no width.
- last_wrong_release: "0.6"
  results:
    block graphs/size/k3-n10: f0c22d74c3ba 28.7126275305 -0.354040624915 50.5054759019 -5.60461998646
    block graphs/size/k3-n100: 2e63750dde6d 34.1483071016 1.39333261554 95.4432011192 15.4788836533
    block graphs/size/k3-n1000: 86e9f1606194 36.1909176142 0.948865845416 161.077655526 -41.1484260313
    block graphs/size/k3-n10000: 941a4bffa7f3 36.5132634503 0.914267661748 290.474803705 51.1390315597
    block graphs/size/k3-n100000: 1d9576e053ea 32.1517861486 0.354233782454 573.061878673 124.074152066
    block readings/size/k3-n10: a8e339546c47 48.4929927832 4.01298676942 37.3197342916 15.3246835038
    block readings/size/k3-n100: 974a5b0fb723 63.7779545832 -8.93676467678 124.50159594 -39.3513452939
    block readings/size/k3-n1000: 081c0160570a 73.0319916809 -0.570579512604 270.104189331 30.2055407401
    block readings/size/k3-n10000: 38491754f8d0 77.5973369818 0.0330012467697 570.402140167 38.7617683835
  reason: >-
    These had no α below 1, where the hub's share falls far lower. They have gained 0.2 and 0.5. A
    released config still gives the old blocks.
