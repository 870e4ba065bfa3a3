#include "core/solver/solve.h"
#include "core/solver/verdict/conditions.h"
#include "tests/support/known_problems.h"
#include "tests/support/planted_problems.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace qpx;

class VerdictTest : public QObject
{
    Q_OBJECT

    static Result verdictOn(const Problem &problem, MethodKind method = MethodKind::ActiveSet)
    {
        Options options;
        options.method = method;
        options.maxSweeps = 10'000;
        return solve(std::make_shared<Problem>(problem), options);
    }

    static Residuals residualsAt(const Problem &problem, const Vector &x, const Vector &u)
    {
        Result result;
        result.x = x;
        result.u = u;
        measureConditions(*factorModel(std::make_shared<Problem>(problem)).dual, result);
        return result.residuals;
    }

    static Problem unconstrained(const Matrix &C)
    {
        Problem problem = Problem::blank(C.rows(), 0);
        problem.C = C;
        problem.p.setOnes();
        return problem;
    }

    static bool says(const Result &result, const char *words) { return result.reason.find(words) != std::string::npos; }

private slots:
    void namesTheFlatDirectionOfASingularC()
    {
        Problem problem = unconstrained(Matrix{{1, -1, 0}, {-1, 1, 0}, {0, 0, 5}});
        const Result result = verdictOn(problem, MethodKind::Mnp1r);
        QCOMPARE(ierr(result.status), 65);
        QVERIFY(!result.flatness->indefinite);
        QVERIFY(result.flatness->direction.isApprox(Vector{{1, 1, 0}} / std::sqrt(2), 1e-9));
        QVERIFY2(says(result, "singular") && says(result, "x1 : x2 = 1 : 1."), result.reason.c_str());
        problem.C.diagonal().array() += result.flatness->shift;
        QVERIFY(result.flatness->shift < 1e-4);
        QCOMPARE(verdictOn(problem).status, Status::Optimal);
    }

    void showsWhereAnIndefiniteCCurvesDown()
    {
        for (const Matrix &C : {Matrix{{1, 2}, {2, 1}}, Matrix{{0, 1}, {1, 0}}, Matrix{{3, 0}, {0, -1e-9}},
                                Matrix{{0, -1e-9}, {-1e-9, 4}}}) {
            for (const double sign : {1, -1}) {
                Problem problem = unconstrained(sign * C);
                problem.sense = sign > 0 ? Sense::Minimize : Sense::Maximize;
                const Result result = verdictOn(problem);
                QCOMPARE(result.status, Status::NotPositiveDefinite);
                QVERIFY(result.flatness->indefinite && says(result, sign > 0 ? "indefinite" : "curves upward"));
                QVERIFY(result.flatness->direction.dot(C * result.flatness->direction) < 0);
                problem.C.diagonal().array() += sign * result.flatness->shift;
                QCOMPARE(verdictOn(problem).status, Status::Optimal);
            }
        }
    }

    void saysThatALinearProgramIsOne()
    {
        const Result result = verdictOn(unconstrained(Matrix::Zero(2, 2)));
        QCOMPARE(result.status, Status::NotPositiveDefinite);
        QVERIFY2(says(result, "the objective is linear"), result.reason.c_str());
    }

    void seesThatGramMatricesOfLowRankAreSingular()
    {
        for (int seed = 0; seed < 300; ++seed) {
            test::Random random(seed);
            const Index n = test::uniformIndex(random, 1, 40);
            test::Planted planted{unconstrained(Matrix::Zero(n, n)), Vector::Zero(n)};
            for (Index k = 1; k < n; ++k) {
                const Vector v = test::gaussianVector(random, n);
                planted.problem.C += v * v.transpose();
            }
            test::scaleVariables(planted, 8 * (seed % 2), random);
            const Result result = verdictOn(planted.problem);
            QCOMPARE(result.status, Status::NotPositiveDefinite);
            QVERIFY(!result.flatness->indefinite);
        }
    }

    void aBadlyScaledDiagonalIsDefinite()
    {
        const Result result = verdictOn(unconstrained(Matrix{{1e20, 0}, {0, 1e-20}}));
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(result.x(1), -5e19);
    }

    void solvesBandedAndArrowShapedC()
    {
        constexpr Index n = 70;
        test::Random random(1);
        Problem problem = unconstrained(Matrix::Zero(n, n));
        problem.C.diagonal(1).head(20).setConstant(-1);
        problem.C.col(45).segment(7, 38).setConstant(0.1);
        problem.C(27, 33) = problem.C(27, 62) = problem.C(33, 62) = 1;
        problem.C += Matrix(problem.C.transpose());
        problem.C.diagonal().setConstant(4);
        const Vector free = test::gaussianVector(random, n);
        const Vector x = free.cwiseMax(0);
        problem.lb.setZero();
        problem.p = x - free - 2 * (problem.C * x);
        QVERIFY(verdictOn(problem).x.isApprox(x, 1e-12));
        QVERIFY(verdictOn(problem, MethodKind::Hildreth).x.isApprox(x, 1e-4));
    }

    void aMaximumKeepsItsSenseAndConstant()
    {
        Problem problem = test::workedExample();
        problem.sense = Sense::Maximize;
        problem.C *= -1;
        problem.p *= -1;
        problem.constant = 3;
        const auto model = prepareModel(std::make_shared<Problem>(problem));
        QCOMPARE(model->exact.objective, 3 + 69.0 / 34);
        QCOMPARE(model->exact.u(1), 4.0 / 17);
        QCOMPARE(model->dual->dualBound(-8.0 / 17), 3 + 69.0 / 34);
    }

    void reportsTheStateOfEveryKindOfConstraint()
    {
        Problem problem = Problem::blank(3, 3);
        problem.C.setIdentity();
        problem.A << 1, 0, 0, 0, 1, 0, 1, 1, 1;
        problem.lower << 2, 1, 50;
        problem.upper << 2, 4, infinity;
        problem.lb(2) = 0;
        problem.switchedOff = {{Origin::Kind::Row, 2}};
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::ActiveSet}) {
            const Result result = verdictOn(problem, method);
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(result.u.isApprox(Vector{{-4, 2, 0, 0, 0}}));
            using enum ConstraintState;
            QVERIFY(result.states == (std::vector{Active, Active, Inactive, Off, WeaklyActive}));
        }
    }

    void warnsWhenTheStopRuleFiresFarTooEarly()
    {
        test::Planted tiny{test::wedge(), Vector::Zero(2)};
        test::scaleObjective(tiny, 1e-8);
        const Result result = verdictOn(tiny.problem, MethodKind::Hildreth);
        QCOMPARE(result.status, Status::Approximate);
        QVERIFY(*result.distance > 0.98);
        QVERIFY2(says(result, "far too early"), result.reason.c_str());
        QVERIFY(!says(verdictOn(test::wedge(), MethodKind::Hildreth), "far too early"));
    }

    void oneLargeBoundHidesNoOtherViolation()
    {
        Problem problem = unconstrained(Matrix::Identity(2, 2));
        problem.p << 0, 2e-3;
        problem.lb << 1e8, 0;
        QVERIFY(residualsAt(problem, Vector{{1e8, -1e-3}}, Vector{{2e8, 0}}).feasibility > optimalityTolerance);
        QVERIFY(verdictOn(problem).x == (Vector{{1e8, 0}}));
    }

    void residualsDoNotDependOnScale()
    {
        Problem problem = test::workedExample();
        const Residuals plain = residualsAt(problem, Vector{{0.8, 1.1}}, Vector{{0.01, 0.2, -0.01, 0}});
        QVERIFY(std::min({plain.feasibility, plain.stationarity, plain.sign, plain.complementarity}) > 1e-3);
        // The objective grows by 1e6, row 2 by 1e-8, and x1 by 1e4.
        problem.C *= 1e6;
        problem.p *= 1e6;
        problem.A.row(1) *= 1e-8;
        problem.upper(1) *= 1e-8;
        problem.C(0, 0) /= 1e8;
        problem.p(0) /= 1e4;
        problem.A.col(0) /= 1e4;
        const Residuals scaled = residualsAt(problem, Vector{{0.8e4, 1.1}}, Vector{{1e4, 0.2e14, -1, 0}});
        QCOMPARE(scaled.feasibility, plain.feasibility);
        QCOMPARE(scaled.stationarity, plain.stationarity);
        QCOMPARE(scaled.sign, plain.sign);
        QCOMPARE(scaled.complementarity, plain.complementarity);
    }

    void aZeroRowFailsOnlyBeyondRounding()
    {
        Problem problem = test::workedExample();
        problem.A.row(0).setZero();
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::ActiveSet}) {
            problem.upper(0) = -1e-17;
            QCOMPARE(verdictOn(problem, method).status, Status::Optimal);
            problem.upper(0) = -1e-6;
            QCOMPARE(verdictOn(problem, method).conflict, std::vector<Index>{0});
        }
    }

    void namesOnlyTheConstraintsInConflict()
    {
        Problem problem = test::workedExample();
        problem.rowNames = {"labour", "steel"};
        problem.lb(0) = 4;
        for (const MethodKind method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const Result result = verdictOn(problem, method);
            QCOMPARE(result.status, Status::Infeasible);
            QCOMPARE(result.conflict, (std::vector<Index>{0, 2, 3}));
            QVERIFY2(says(result, "labour, x1 >= 4 and x2 >= 0 together, though any 2 of"), result.reason.c_str());
        }
    }

    void aNeedleThinWedgeIsNotInfeasible()
    {
        Problem problem = test::wedge();
        problem.A.col(0).setConstant(1e-10);
        problem.upper.setConstant(-1);
        const Result result = verdictOn(problem);
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(result.x(0), -1e10);
    }

    void aZeroAtADegenerateVertexTakesNoRoundingFromOtherRows()
    {
        Problem problem = Problem::blank(2, 3);
        problem.p << 0, 1;
        problem.A << 2, 0, -2, -1, 0, -2;
        problem.lower << 0, 1, -infinity;
        problem.upper << 0, 1, 2;
        for (double weight = 1e-12; weight < 1e-4; weight *= 1.1) {
            problem.C << 1, 0, 0, weight;
            const Result result = verdictOn(problem);
            QVERIFY2(result.status == Status::Optimal, result.reason.c_str());
            QVERIFY(result.x.isApprox(Vector{{0, -1}}, 1e-14));
        }
    }

    void overflowIsAFailure()
    {
        Problem problem = test::workedExample();
        problem.p *= 1e300;
        problem.C *= 1e-300;
        for (const MethodKind method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet})
            QCOMPARE(verdictOn(problem, method).status, Status::Failed);
    }
};

QPX_TEST(VerdictTest)
#include "verdict_test.moc"
