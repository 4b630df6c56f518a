// The form of the uneven graph that report/graphs.py generates.
family!(first [a]: S0(Narrow Target) S1(Narrow Wide) S2(Medium Target));
families!(first);
targets!(first: T0 T1);
