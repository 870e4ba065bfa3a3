#include "core/formats/solver_files/mps_reader.h"

#include "core/formats/file_terms.h"
#include "core/formats/read_progress.h"
#include "core/formats/solver_files/mps_fields.h"
#include "core/formats/solver_files/sparse_model.h"
#include "core/formats/text/scanning.h"

#include <cmath>

namespace qpx {
namespace {

class MpsReader
{
public:
    enum class Form { Free, Fixed };

    explicit MpsReader(Form form)
        : m_form(form)
    {
    }

    Reading read(std::string_view text, const ReadControl &control)
    {
        ReadProgress progress(control, text.size());
        for (std::string_view rest = text; !rest.empty();) {
            progress.reach(text.size() - rest.size());
            ++m_line;
            readLine(takeLine(rest));
        }
        if (m_model.variables.empty())
            throw InputError("No variables were found. An MPS file needs the sections ROWS and COLUMNS.");
        if (m_section != MpsSection::End)
            refuse("The file ends without ENDATA, so it may have been cut short.");
        if (!m_objectiveName.empty() && !m_hasObjective)
            throw InputError("OBJNAME names " + inQuotes(m_objectiveName) + ", which is no N row.");
        setRowLimits();
        freeNegativeVariables();
        noteAsymmetry();
        return {m_model.toProblem(), {}, "MPS: C = Q/2, and x ≥ 0 unless bounded otherwise", m_notes};
    }

private:
    static constexpr int objectiveRow = -1;

    struct RowCard {
        std::optional<Relation> relation;
        std::optional<double> side, range;
    };

    [[noreturn]] void refuse(const std::string &cause) const { throw InputError(cause, Place::inText(m_line)); }

    void note(const std::string &sentence)
    {
        if (const QString text = QString::fromStdString(sentence); !m_notes.contains(text))
            m_notes << text;
    }

    void readLine(std::string_view line)
    {
        const MpsFields words = freeMpsFields(line);
        if (words.count == 0)
            return;
        if (words[0].front() == '*' || line.front() == '#') {
            if (sameWord(words[0], "*SENSE:Maximize")) {
                m_model.sense = Sense::Maximize;
                note("The comment *SENSE:Maximize was taken as the objective's sense.");
            }
        } else if (const std::optional<MpsSection> section = mpsSectionOf(words, m_section, m_line)) {
            openSection(*section, words);
        } else if (m_form == Form::Free || m_section < MpsSection::Rows) {
            readData(words);
        } else if (const std::optional<MpsFields> fields = fixedMpsFields(line)) {
            readData(*fields);
        } else {
            refuse("The fields are not in their columns.");
        }
    }

    void openSection(MpsSection section, const MpsFields &words)
    {
        m_section = section;
        m_setName.reset();
        if (section == MpsSection::Rows && !m_model.variables.empty())
            refuse("ROWS comes after COLUMNS. A file holds one problem, with its rows first.");
        if (words.count < 2)
            return;
        if (section == MpsSection::Sense)
            readSense(words[1]);
        else if (section == MpsSection::ObjectiveName)
            m_objectiveName = words[1];
        else if (section == MpsSection::Triangle && row(words[1]) != objectiveRow)
            refuse("Row " + inQuotes(words[1]) + " is a quadratic constraint. Constraints must be linear.");
    }

    void readData(const MpsFields &fields)
    {
        switch (m_section) {
        case MpsSection::Title:
        case MpsSection::Name:
            return;
        case MpsSection::End:
            return note("The text after ENDATA was ignored.");
        case MpsSection::Sense:
            return readSense(fields[0]);
        case MpsSection::ObjectiveName:
            m_objectiveName = fields[0];
            return;
        case MpsSection::Rows:
            return readRow(fields);
        case MpsSection::Columns:
            return readColumn(fields);
        case MpsSection::Rhs:
        case MpsSection::Ranges:
            return readSides(fields);
        case MpsSection::Bounds:
            return readBound(fields);
        case MpsSection::Triangle:
        case MpsSection::FullMatrix:
            return readProducts(fields);
        }
    }

    void requireFields(bool fit, const MpsFields &fields, const char *expected) const
    {
        if (fit)
            return;
        if (fields.count == 1)
            refuse(inQuotes(fields[0]) + " is not a section that is known.");
        refuse(std::string("Expected ") + expected + ", but found " + std::to_string(fields.count) + " fields.");
    }

    double number(std::string_view text) const
    {
        const std::optional<double> value = numberFrom(text);
        if (!value)
            refuse(inQuotes(text) + " is not a number."
                   + (text.find(',') == std::string_view::npos ? "" : " Write it with a decimal point and no commas."));
        return *value;
    }

    double coefficient(std::string_view text) const
    {
        const double value = number(text);
        if (!std::isfinite(value))
            refuse("The coefficient " + inQuotes(text) + " is not finite.");
        return value;
    }

    int row(std::string_view name)
    {
        // Rows mostly come in their order, and the next is quicker to try than a large table.
        if (m_row + 1 < std::ssize(m_model.rows) && m_model.rows[m_row + 1].name == name)
            return ++m_row;
        const auto entry = m_rowIndex.find(name);
        if (entry == m_rowIndex.end())
            refuse("The row " + inQuotes(name) + " is not listed under ROWS.");
        m_row = entry->second;
        return m_row;
    }

    int column(std::string_view name) const
    {
        const auto entry = m_model.variableIndex.find(name);
        if (entry == m_model.variableIndex.end())
            refuse("The variable " + inQuotes(name) + " is not listed under COLUMNS.");
        return entry->second;
    }

    void readSense(std::string_view word)
    {
        const std::optional<Sense> sense = senseFrom(word);
        if (!sense)
            refuse("OBJSENSE must be MIN or MAX, not " + inQuotes(word) + ".");
        m_model.sense = *sense;
    }

    void readRow(const MpsFields &fields)
    {
        requireFields(fields.count == 2, fields, "a row's type and name");
        RowCard card;
        if (sameWord(fields[0], "L"))
            card.relation = Relation::AtMost;
        else if (sameWord(fields[0], "G"))
            card.relation = Relation::AtLeast;
        else if (sameWord(fields[0], "E"))
            card.relation = Relation::Equal;
        else if (!sameWord(fields[0], "N"))
            refuse("A row's type must be N, L, G or E, not " + inQuotes(fields[0]) + ".");
        const bool isObjective =
            !card.relation && !m_hasObjective && (m_objectiveName.empty() || m_objectiveName == fields[1]);
        if (!m_rowIndex.emplace(fields[1], isObjective ? objectiveRow : m_model.addRow(fields[1], m_line)).second)
            refuse("The row " + inQuotes(fields[1]) + " is listed twice.");
        if (isObjective) {
            m_hasObjective = true;
            return;
        }
        m_cards.push_back(card);
        if (!card.relation)
            note("Only one N row is the objective; the others have no effect.");
    }

    /// Marks an entry of a matrix, and tells whether it was new. The marks grow only as far as they are used.
    static bool markEntry(std::vector<std::vector<bool>> &marks, std::size_t outer, std::size_t inner)
    {
        marks.resize(std::max(marks.size(), outer + 1));
        std::vector<bool> &line = marks[outer];
        if (inner >= line.size())
            line.resize(2 * inner + 1);
        const bool isNew = !line[inner];
        line[inner] = true;
        return isNew;
    }

    void readColumn(const MpsFields &fields)
    {
        if (fields.count == 3 && isOneOf(fields[1], {"'MARKER'", "\"MARKER\"", "MARKER"}) && !numberFrom(fields[2])) {
            m_inMarker = !isOneOf(fields[2], {"'INTEND'", "\"INTEND\"", "INTEND"});
            return;
        }
        requireFields(fields.count == 3 || fields.count == 5, fields,
                      "a variable, then one or two pairs of row and number");
        if (m_inMarker)
            refuse("The variable " + inQuotes(fields[0]) + " is marked as integer. Variables must be continuous.");
        if (m_model.variables.empty() || m_model.variables[m_column].name != fields[0])
            m_column = m_model.variable(fields[0], m_line);
        for (int k = 1; k < fields.count; k += 2) {
            const int i = row(fields[k]);
            const double value = coefficient(fields[k + 1]);
            if (!markEntry(m_entryMarks, m_column, i - objectiveRow))
                refuse("The entry of " + inQuotes(fields[0]) + " in row " + inQuotes(fields[k]) + " is given twice.");
            if (i == objectiveRow)
                m_model.variables[m_column].cost = value;
            else
                m_model.addEntry({i, m_column, value});
        }
    }

    /// A section may hold several named sets, of which the first counts. A line without a name belongs to it.
    bool isFirstSet(std::string_view name)
    {
        if (!m_setName)
            m_setName = name;
        if (*m_setName != name)
            note("Only the first set of right sides, ranges or bounds, " + inQuotes(*m_setName) + ", was read.");
        return *m_setName == name;
    }

    void readSides(const MpsFields &fields)
    {
        requireFields(fields.count >= 2 && fields.count <= 5, fields, "one or two pairs of row and number");
        const int first = fields.count % 2;
        if (first == 1 && !isFirstSet(fields[0]))
            return;
        const bool isRange = m_section == MpsSection::Ranges;
        for (int k = first; k < fields.count; k += 2) {
            const int i = row(fields[k]);
            RowCard &card = i == objectiveRow ? m_objectiveCard : m_cards[i];
            std::optional<double> &slot = isRange ? card.range : card.side;
            if (slot)
                refuse(std::string(isRange ? "The range" : "The right side") + " of " + inQuotes(fields[k])
                       + " is given twice.");
            if (isRange && !card.relation)
                refuse("The row " + inQuotes(fields[k]) + " is of type N, and cannot have a range.");
            slot = i == objectiveRow ? coefficient(fields[k + 1]) : limitFrom(number(fields[k + 1]));
        }
    }

    void readBound(const MpsFields &fields)
    {
        requireFields(fields.count >= 2 && fields.count <= 4, fields, "a bound's type, set, variable and number");
        const std::string_view type = fields[0];
        const bool needsValue = isOneOf(type, {"LO", "UP", "FX", "LI", "UI"});
        const bool hasSet = fields.count == 4
                            || (fields.count == 3 && m_model.variableIndex.contains(fields[2])
                                && !(needsValue && numberFrom(fields[2])));
        if (hasSet && !isFirstSet(fields[1]))
            return;
        const int position = hasSet ? 2 : 1;
        SparseModel::Variable &variable = m_model.variables[column(fields[position])];
        if (isOneOf(type, {"BV", "LI", "UI", "SC", "SI"}))
            refuse("The bound " + std::string(type) + " makes " + inQuotes(variable.name)
                   + (sameWord(type, "SC") ? " semi-continuous." : " an integer variable.")
                   + " Variables must be continuous.");
        if (!needsValue && !isOneOf(type, {"FR", "MI", "PL"}))
            refuse("A bound's type must be LO, UP, FX, FR, MI or PL, not " + inQuotes(type) + ".");
        if (needsValue && position + 1 == fields.count)
            refuse("The bound on " + inQuotes(variable.name) + " has no number.");
        const double value = needsValue ? limitFrom(number(fields[position + 1])) : 0;
        if (isOneOf(type, {"LO", "FX", "FR", "MI"})) {
            variable.lower = needsValue ? value : -infinity;
            variable.lowerGiven = true;
        }
        if (isOneOf(type, {"UP", "FX", "FR", "PL"}))
            variable.upper = needsValue ? value : infinity;
    }

    void readProducts(const MpsFields &fields)
    {
        requireFields(fields.count == 3 || fields.count == 5, fields, "two variables and a number");
        const bool triangle = m_section == MpsSection::Triangle;
        const int i = column(fields[0]);
        for (int k = 1; k < fields.count; k += 2) {
            const int j = column(fields[k]);
            const double value = coefficient(fields[k + 1]);
            const bool mirrored = triangle && i != j;
            if (!markEntry(m_productMarks, i, j) || (mirrored && !markEntry(m_productMarks, j, i)))
                refuse("The quadratic entry of " + inQuotes(fields[0]) + " and " + inQuotes(fields[k])
                       + " is given twice."
                       + (mirrored ? " This section holds one triangle; call it QMATRIX if it holds both." : ""));
            m_model.products.push_back({i, j, mirrored ? value : value / 2});
            m_hasFullMatrix = m_hasFullMatrix || !triangle;
        }
    }

    void setRowLimits()
    {
        m_model.constant = 0 - m_objectiveCard.side.value_or(0);
        for (std::size_t i = 0; i < m_cards.size(); ++i) {
            const RowCard &card = m_cards[i];
            SparseModel::Row &limits = m_model.rows[i];
            if (!card.relation)
                continue;
            const double side = card.side.value_or(0);
            applyRelation(*card.relation, side, limits.lower, limits.upper);
            if (!card.range || std::isinf(side))
                continue;
            if (card.relation == Relation::AtLeast || (card.relation == Relation::Equal && *card.range > 0))
                limits.upper = side + std::abs(*card.range);
            else
                limits.lower = side - std::abs(*card.range);
        }
    }

    void freeNegativeVariables()
    {
        for (SparseModel::Variable &variable : m_model.variables) {
            if (variable.upper < 0 && !variable.lowerGiven) {
                variable.lower = -infinity;
                note("A variable with a negative upper bound and no lower one was left unbounded below.");
            }
        }
    }

    void noteAsymmetry()
    {
        if (!m_hasFullMatrix)
            return;
        const auto n = std::ssize(m_model.variables);
        Matrix skew = Matrix::Zero(n, n);
        for (const auto &[i, j, value] : m_model.products)
            skew(std::max(i, j), std::min(i, j)) += i == j ? 0 : std::copysign(1, i - j) * value;
        if (!skew.isZero(0))
            note("QMATRIX is not symmetric, and was read as (Q + Qᵀ)/2. If it holds one triangle, call it QUADOBJ.");
    }

    Form m_form;
    int m_line = 0;
    MpsSection m_section = MpsSection::Title;
    std::optional<std::string_view> m_setName;
    std::string_view m_objectiveName;
    bool m_hasObjective = false;
    bool m_inMarker = false;
    bool m_hasFullMatrix = false;
    int m_row = objectiveRow, m_column = 0; ///< The last that were named.

    SparseModel m_model;
    std::unordered_map<std::string_view, int> m_rowIndex;
    std::vector<RowCard> m_cards;
    RowCard m_objectiveCard;
    std::vector<std::vector<bool>> m_entryMarks, m_productMarks;
    QStringList m_notes;
};

} // namespace

Reading readMps(std::string_view text, const ReadControl &control)
{
    // The two forms agree unless a name holds a blank, and then the free one fails.
    try {
        return MpsReader(MpsReader::Form::Free).read(text, control);
    } catch (const InputError &asFree) {
        try {
            return MpsReader(MpsReader::Form::Fixed).read(text, control);
        } catch (const InputError &asFixed) {
            throw InputError(asFixed.place().line > asFree.place().line ? asFixed : asFree);
        }
    }
}

} // namespace qpx
