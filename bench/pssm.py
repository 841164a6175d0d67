#!/usr/bin/python3
"""Usage: pssm.py FORMAT MATRICES NAME GENOME BITS

Scores both strands with Biopython, and prints the start, strand and score of each window that has so many bits.
"""
import sys

from Bio import SeqIO, motifs

kind, path, name, genome, bits = sys.argv[1:]
with open(path) as handle:
    motif = next(m for m in motifs.parse(handle, kind) if m.name == name)
weights = motif.counts.normalize(pseudocounts=0.025).log_odds()
for record in SeqIO.parse(genome, "fasta"):
    for strand, matrix in ("+", weights), ("-", weights.reverse_complement()):
        scores = matrix.calculate(record.seq)
        for start in (scores >= float(bits)).nonzero()[0]:
            print(start + 1, strand, f"{scores[start]:.4f}")
