using Sweep.Numerics;
using Sweep.Numerics.Tests;

// The child process of FallbackTests: the oracle tests again, at the width that this process's settings leave.
int lanes = Lanes.Widest;
new ProductTests().Product_MatchesMathNet(lanes);
new ProductTests().VectorOperations_MatchPlainLoops(lanes);
new LuTests().Factors_MatchMathNet(lanes);
new LeastSquaresTests().Qr_MatchesMathNet(lanes);
new LeastSquaresTests().AnyShapeAndRank_GivesThePseudoInverseSolution(lanes);
new FunctionTests().Log_IsWithinOneUlp(lanes);
new FunctionTests().Exp_IsWithinOneUlp(lanes);
new FunctionTests().ExponentialIntegral_MatchesFortyDigitValues(lanes);
new FunctionTests().SpanFunctions_InvertEachOtherInPlace();
new BesselTests().JAndY_MatchMathNet();
new BesselTests().IAndK_MatchMathNet();
Console.Write(lanes);
