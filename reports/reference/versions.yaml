becsat: 0.6.0 and 0.7.0
matplotlib: 3.11.2
networkx: 3.6.1
numba: 0.68.1
numpy: 2.4.6
pandas: 3.1.2
pyarrow: 26.0.1
python: 3.11.7
python-sat: 1.9.dev24
scipy: 1.17.1
seaborn: 0.13.2
snakemake: 9.27.1
