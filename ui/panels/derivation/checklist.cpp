#include "ui/panels/derivation/checklist.h"

#include "core/analysis/duality/conditions.h"
#include "ui/style/math_text.h"
#include "ui/workspace/fractions.h"

#include <algorithm>

namespace qpx {
namespace {

Piece checkMark(const Sheet &sheet, bool holds)
{
    const double em = sheet.type().em();
    const QPen pen(holds ? sheet.theme().good : sheet.theme().bad, em / 7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    return {0.8 * em, 0.8 * em, 0, holds ? "✓" : "✗", [=](QPainter &painter, const QPointF &at) {
                const auto point = [&](double x, double y) { return at + em * QPointF(x, -y); };
                painter.setPen(pen);
                if (holds) {
                    painter.drawPolyline(QPolygonF{point(0.05, 0.35), point(0.3, 0.08), point(0.75, 0.68)});
                } else {
                    painter.drawLine(point(0.12, 0.08), point(0.68, 0.64));
                    painter.drawLine(point(0.12, 0.64), point(0.68, 0.08));
                }
            }};
}

void writeCondition(Sheet &sheet, const QString &name, const QString &formula, const Failures &failures,
                    const std::function<QString(Index)> &evidence)
{
    const Typesetter &type = sheet.type();
    Piece title = type.text(name);
    title.width = std::max(title.width, type.text(QObject::tr("Complementary")).width);
    Pieces line{checkMark(sheet, failures.count == 0), title};
    if (failures.count == 0) {
        line.push_back(type.coloured(sheet.theme().muted).text(formula));
    } else {
        const QColor color = failures.worst < 0 ? sheet.theme().bad : sheet.theme().constraint(failures.worst);
        line.push_back(type.coloured(color).text(evidence(failures.worst)));
        if (failures.count > 1) {
            line.push_back(
                type.coloured(sheet.theme().muted).text(QObject::tr("+%1 more").arg(countText(failures.count - 1))));
        }
    }
    sheet.flow({joined(std::move(line), 0.55 * type.em())}, 0);
}

} // namespace

void writeChecklist(Sheet &sheet, const Model &model, const Iterate &point, const std::optional<ExactPoint> &exact)
{
    const Conditions conditions = checkConditions(model, point.x, point.u);
    const bool equalities = std::ranges::count(model.constraints, Relation::Equal, &Constraint::relation) > 0;
    const auto multiplier = [&](Index i) { return exact ? exactNumberText(exact->u[i]) : numberText(point.u(i)); };
    const auto slackAt = [&](Index i) {
        return QObject::tr("slack%1 = %2")
            .arg(subscriptText(i + 1), exact ? exactNumberText(exact->slack[i]) : numberText(point.slack(i), 3));
    };
    constexpr Index mostEntries = 3;
    QString balance = model.problem->sense == Sense::Minimize ? "−∇Q = Aᵀu" : "∇Q = Aᵀu";
    if (point.x.size() <= mostEntries)
        balance += " = " + (exact ? exactVectorText(exact->push) : vectorText(conditions.push));
    writeCondition(sheet, QObject::tr("Stationary"), balance, {conditions.stationary ? 0 : 1, -1},
                   [](Index) { return QObject::tr("lost to rounding"); });
    writeCondition(sheet, QObject::tr("Dual feasible"),
                   equalities ? QObject::tr("uᵢ ≥ 0 for each inequality") : "u ≥ 0", conditions.signs,
                   [&](Index i) { return multiplierText(i) + " = " + multiplier(i); });
    writeCondition(sheet, QObject::tr("Primal feasible"),
                   equalities ? QObject::tr("b − Ax ≥ 0, and 0 for an equality") : QObject::tr("slack = b − Ax ≥ 0"),
                   conditions.feasibility, slackAt);
    writeCondition(sheet, QObject::tr("Complementary"), QObject::tr("each uᵢ · slackᵢ = 0"), conditions.complementarity,
                   [&](Index i) { return multiplierText(i) + " = " + multiplier(i) + ", " + slackAt(i); });
}

} // namespace qpx
