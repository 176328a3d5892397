{parameters: {a: [1, 2, 3]}, outputs: {f: 2*a}}
