using Sweep.Core.Solvers;

// A warm pipe off the axis of a cold casing.
var casing = Contour.Circle(1).Dirichlet((x, y) => 0);
var pipe = Contour.Circle(0.25, centre: (0.4, 0)).Dirichlet((x, y) => 1);
var solution = Laplace.Inside(casing, pipe).Solve(new Mfs { Points = 256 });

Console.WriteLine($"Heat loss: {solution.Fluxes[1]}");
Console.WriteLine($"Temperature on the axis: {solution.ValueAt(0, 0)}");
Console.WriteLine($"Largest misfit: {solution.BoundaryResidual}");
