# For conda users: conda env create -f envs/environment.yaml, then pip install --no-deps -e .
# The exact versions behind the reference run are in requirements.lock.
name: becsat
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - charset-normalizer>=3.3
  - click>=8.2
  - filelock>=3.15
  - jinja2>=3.1
  - matplotlib>=3.9
  - networkx>=3.4
  - numba>=0.68,<0.69
  - numpy>=2.0
  - pandas>=2.2,<4
  - pillow>=10
  - pip
  - platformdirs>=4
  - pyarrow>=17
  - pydantic>=2.8
  - pyyaml>=6
  - rich>=13.9
  - scipy>=1.14
  - seaborn>=0.13.2
  - pip:
      - backports.zstd>=1; python_version < '3.14'
      - python-sat>=1.8.dev13
      - snakemake[reports]>=9.27,<9.28
