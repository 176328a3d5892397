{parameters: {a: [1, 2]}, outputs: {f: 2*a}, expect: [{check: f < 3}]}
