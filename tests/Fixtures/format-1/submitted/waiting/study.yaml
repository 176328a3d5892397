{design: {kind: cases, file: waiting.csv}, outputs: {f: 2*a}}
