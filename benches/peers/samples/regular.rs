// The form of the graphs that report/graphs.py generates.
targets!(T0 T1 T2 T3);
member!(S0 0 hit: T0 T1);
member!(S1 1 miss: T3 T2);
members!(S0 S1);
