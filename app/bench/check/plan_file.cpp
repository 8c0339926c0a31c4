#include "app/bench/check/plan_file.h"

#include "app/bench/check/plan_limits.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

std::optional<PlanAction> actionOfWord(const QString &cell)
{
    static const QHash<QString, PlanAction> actions = [] {
        const QStringList spellings{
            u"set write setzen setze schreiben schreibe stellen einstellen schalten regler ecrire definir mettre forcer"_s,
            u"wait delay pause sleep warten warte wartezeit attendre attente temporisation delai"_s,
            u"expect check verify measure read lesen lire erwarten erwarte prufen prufe pruefen pruefe messen verifier controler mesurer"_s,
            u"expecti2c checki2c i2c i2cprufen prufei2c erwartei2c verifieri2c"_s,
            u"ask question prompt confirm fragen frage bestatigen demander confirmer"_s,
            u"waituntil waitfor wartenbis wartebis attendrejusqua"_s,
            u"askvalue messwert wertfragen demandervaleur"_s};
        QHash<QString, PlanAction> all;
        for (qsizetype index = 0; index < spellings.size(); ++index) {
            const QStringList words = spellings.at(index).split(u' ');
            for (const QString &word : words)
                all.insert(word, static_cast<PlanAction>(index));
        }
        return all;
    }();
    constexpr qsizetype longest = 20;
    if (cell.size() > longest || cell.startsWith(u'#'))
        return std::nullopt;
    auto found = actions.constFind(cell);
    if (found == actions.cend())
        found = actions.constFind(wordsOf(cell).join(QString()));
    return found == actions.cend() ? std::nullopt : std::optional(*found);
}

/// Also "set do0 1", where the separators were forgotten.
bool namesAnAction(const QString &cell)
{
    static const QRegularExpression bareStep(uR"(^(\w+) +(?:[a-z]+\d|\d+ ?m?s\z))"_s);
    return actionOfWord(cell) ||
           (cell.contains(u' ') && actionOfWord(bareStep.match(cell.left(80)).captured(1)));
}

QString unitInRemark(const QString &remark)
{
    static const QRegularExpression unit(
        uR"((?:\b(?:in|en) |[\[(])(?:[mµuk]V|[µu]A|kHz|%|s|[Ss]e[ck][ou]nd\w*)(?![\w'’]))"_s);
    return remark.contains(unit) ? u"unit"_s : QString();
}

bool changesTheSteps(const QStringList &words, const QString &cell)
{
    static const QRegularExpression measure(
        uR"(^(?:limit|grenz|tol|min$|max$|fa[ck]t(?:eu|o)r$|scale$|offset$|repeat$|delay|wait|warte|pause|attente|verzog))"_s);
    static const QRegularExpression unit(uR"(^(?:unit|einheit))"_s);
    static const QStringList switches =
        u"skip enabled enable active disabled aktiv uberspringen actif ignorer"_s.split(u' ');
    // Spelled just so, these are nobody's initials, whatever the header is.
    static const QStringList scaledUnits = u"mV µV uV kV mA µA uA kHz % s sec min"_s.split(u' ');
    if (scaledUnits.contains(cell))
        return true;
    if (!words.filter(measure).isEmpty())
        return std::ranges::any_of(cell, [](QChar character) { return character.isDigit(); });
    if (!words.filter(unit).isEmpty())
        return std::ranges::any_of(
            QStringList{u"V"_s, u"A"_s, u"s"_s, u"Hz"_s, u"%"_s},
            [&cell](const QString &base) { return convertUnit(1, cell, base).has_value(); });
    // Such a column is harmless while it says to run the row.
    const qsizetype which = words.size() == 1 ? switches.indexOf(words.constFirst()) : -1;
    const bool skipsWhenOn =
        QStringList{u"skip"_s, u"disabled"_s, u"uberspringen"_s, u"ignorer"_s}.contains(words.value(0));
    return which >= 0 && levelOfWord(cell).value_or(cell != u"0") == skipsWhenOn;
}

/// The unit that a cell's header or the row's unit column gives it.
Result<QString> unitAround(const TableRow &row, const QString &column, PlanAction action)
{
    const QString inColumn = row.given(u"unit"_s);
    QString inHeader = row.units.value(column);
    if (column == u"tolerance" && !inHeader.isEmpty())
        return inHeader;
    // "Value [V]" is not about the waits among the values.
    if (action == PlanAction::Wait && !convertUnit(1, inHeader, u"s"_s))
        inHeader.clear();
    const QString own =
        column == u"tolerance" ? QString() : splitQuantity(row[column]).value_or(Quantity()).unit;
    if (!own.isEmpty() && !inColumn.isEmpty() && convertUnit(1, own, inColumn) != 1)
        return invalid(Tr::tr("“%1” contradicts the unit “%2” beside it.").arg(row[column], inColumn));
    return inColumn.isEmpty() ? inHeader : inColumn;
}

Result<void> takeLimits(const TableRow &row, PlanStep &step)
{
    QStringList sides;
    for (const QString &column : {u"min"_s, u"max"_s}) {
        TRY_LET(unit, unitAround(row, column, step.action));
        const std::optional<Quantity> number = splitQuantity(row.given(column));
        const bool needsUnit = number && number->unit.isEmpty() && !unit.isEmpty();
        // Where the two agree, the unit stays outside, so that it does not trouble a pin or a count.
        if (needsUnit && row.units.value(u"min"_s) == row.units.value(u"max"_s))
            step.valueUnit = unit;
        sides.append(needsUnit && step.valueUnit != unit ? row[column] + u' ' + unit : row.given(column));
    }
    if (!step.measures())
        return invalid(Tr::tr("Only “expect” takes limits, and “wait-until” and “ask-value”."));
    if (const std::optional<Quantity> nominal = splitQuantity(step.value);
        !row.given(u"value"_s).isEmpty() &&
        (hasLimits(step) || !nominal || nominal->unit.contains(u'±') || nominal->unit.contains(u'+')))
        return invalid(Tr::tr("Give either limits, or a value with a tolerance."));
    step.value = limitsText(sides.first(), sides.last());
    return {};
}

Result<PlanStep> stepInRow(const Table &table, const TableRow &row)
{
    static const QRegularExpression plusMinus(uR"((?<=.)(?:±|\+/-))"_s);
    const std::optional<PlanAction> action = actionOfWord(row[u"action"_s]);
    if (row[u"action"_s].isEmpty())
        return invalid(Tr::tr(
            "The row has no action, and each step needs its own. If it gives units, move them into the header, as in “Value [mV]”."));
    if (!action)
        return invalid(Tr::tr("“%1” is not an action. There are: %2.")
                           .arg(row[u"action"_s], planActionKeys().join(u", "_s)));
    const bool takesValue = action != PlanAction::Ask && action != PlanAction::ExpectI2c;
    PlanStep step{*action,
                  row.given(u"target"_s),
                  takesValue ? row[u"value"_s] : row.given(u"value"_s),
                  row.given(u"tolerance"_s),
                  row[u"note"_s].simplified(),
                  table.origin(row),
                  table.mark};
    if (!row.given(u"min"_s).isEmpty() || !row.given(u"max"_s).isEmpty()) {
        TRY(takeLimits(row, step));
    } else if (takesValue) {
        TRY_LET(unit, unitAround(row, u"value"_s, step.action));
        step.valueUnit = unit;
        if (!step.tolerance.isEmpty())
            step.toleranceUnit = row.units.value(u"tolerance"_s);
    }
    if (step.measures() && step.value.contains(plusMinus)) {
        if (!step.tolerance.isEmpty())
            return invalid(Tr::tr("“%1” has a tolerance, and there is another beside it.").arg(step.value));
        step.tolerance = step.value.section(plusMinus, 1).trimmed();
        step.value = step.value.section(plusMinus, 0, 0).trimmed();
    }
    if (const QString timeout = row.given(u"timeout"_s); action == PlanAction::WaitUntil)
        step.timeout = splitQuantity(timeout).value_or(Quantity{.unit = u"-"_s}).unit.isEmpty()
                           ? (timeout + u' ' + row.units.value(u"timeout"_s)).trimmed()
                           : timeout;
    TRY(bindWithoutBoard(step));
    return step;
}

/// A decimal comma that is typed into a file with commas between the cells cuts its number in two.
QString cutNumberIn(const PlanStep &step)
{
    const auto isDigits = [](const QString &text) {
        return !text.isEmpty() &&
               std::ranges::all_of(text, [](QChar character) { return character.isDigit(); });
    };
    if (isDigits(step.tolerance) && isDigits(step.note))
        return step.tolerance + u',' + step.note;
    const bool isWide =
        step.toleranceUnit != u"%" && step.tolerance.toDouble() * 5 > std::abs(step.value.toDouble());
    if (isDigits(step.value.sliced(step.value.startsWith(u'-') ? 1 : 0)) && isDigits(step.tolerance) &&
        isWide)
        return step.value + u',' + step.tolerance;
    return {};
}

} // namespace

TableKind planKind()
{
    using enum TableColumn::Weight;
    const auto list = [](const QString &words) { return words.split(u','); };
    return {
        {{u"action"_s,
          true,
          {},
          list(u"command,operation,aktion,befehl,commande,opération"_s),
          Usual,
          Tr::tr("Action")},
         {u"target"_s,
          false,
          {},
          list(u"channel,signal,pin,ziel,kanal,cible,voie,canal,broche"_s),
          Usual,
          Tr::tr("Target")},
         {u"value"_s,
          false,
          {},
          list(
              u"expected,expected value,nominal,nominal value,setpoint,wert,soll,sollwert,valeur,valeur attendue,attendu,consigne"_s),
          Quantity,
          Tr::tr("Value")},
         {u"tolerance"_s,
          false,
          {},
          list(u"tol,toleranz,abweichung,zulässige abweichung,écart,écart admis"_s),
          Quantity,
          Tr::tr("Tolerance")},
         {u"unit"_s, false, {}, list(u"units,uom,einheit,einh,unité"_s), Decisive, Tr::tr("Unit")},
         {u"min"_s,
          false,
          {},
          list(
              u"minimum,min value,lower,lower limit,low limit,lsl,untergrenze,untere grenze,minimalwert,mini,limite basse,limite inférieure"_s),
          Quantity,
          Tr::tr("Lower limit")},
         {u"max"_s,
          false,
          {},
          list(
              u"maximum,max value,upper,upper limit,high limit,usl,obergrenze,obere grenze,maximalwert,maxi,limite haute,limite supérieure"_s),
          Quantity,
          Tr::tr("Upper limit")},
         {u"timeout"_s,
          false,
          {},
          list(u"time limit,zeitlimit,délai maximal"_s),
          Quantity,
          Tr::tr("Time-out")},
         {u"note"_s,
          false,
          {},
          list(
              u"notes,comment,comments,remark,remarks,description,bemerkung,bemerkungen,kommentar,notiz,hinweis,beschreibung,remarque,remarques,commentaire"_s),
          Remark,
          Tr::tr("Note")}},
        namesAnAction,
        changesTheSteps,
        unitInRemark};
}

Result<QList<PlanStep>> planFrom(Table &table)
{
    constexpr qsizetype mostNotices = 100;
    QList<PlanStep> steps;
    for (const TableRow &row : std::as_const(table.rows)) {
        // A numbered line with nothing but a remark.
        if (row.cells.size() == 1 && row.cells.contains(u"note"_s)) {
            table.notices.append(
                Tr::tr("%1: “%2” is passed over.").arg(table.origin(row), excerpt(row[u"note"_s])));
            continue;
        }
        const Result<PlanStep> step = stepInRow(table, row);
        if (!step)
            return badFile(table.path, row.line, step.error().text());
        steps.append(*step);
        if (table.notices.size() >= mostNotices)
            continue;
        if (const QString number = table.separator == u',' ? cutNumberIn(*step) : QString();
            !number.isEmpty())
            table.notices.append(
                Tr::tr(
                    "%1: “%2” is read as two cells, which gives %3 ± %4. If it is one number, write it with a point.")
                    .arg(step->origin, excerpt(number), excerpt(step->value), excerpt(step->tolerance)));
        if (step->action != PlanAction::WaitUntil && !row.given(u"timeout"_s).isEmpty())
            table.notices.append(Tr::tr("%1: Only “wait-until” uses a time-out.").arg(step->origin));
        if (!row.given(u"value"_s).isEmpty() && !(row.given(u"min"_s) + row.given(u"max"_s)).isEmpty())
            table.notices.append(Tr::tr("%1: The limits decide, and the value “%2” is not used.")
                                     .arg(step->origin, excerpt(row[u"value"_s])));
    }
    if (steps.isEmpty())
        return badFile(table.path, 0, Tr::tr("The plan has no steps."));
    return steps;
}

Result<QList<PlanStep>> readPlan(const QString &path, const Notify &notify)
{
    return readTableAs(path, planKind(), planFrom, notify);
}

QString withDecimalPoints(QString cell)
{
    static const QRegularExpression ambiguous(uR"((?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?!\d|[.,]\d))"_s);
    for (const QRegularExpressionMatch &match : ambiguous.globalMatch(QString(cell)))
        cell[match.capturedStart(1)] = match.capturedView(1) == u"," ? u'.' : u',';
    return cell;
}

QStringList planRowOf(const PlanStep &step)
{
    const auto number = [&step](const QString &cell) {
        return step.mark == DecimalMark::Comma ? withDecimalPoints(cell) : cell;
    };
    const bool lacksUnit =
        !step.toleranceUnit.isEmpty() && unitOfLimits(QString(step.tolerance).remove(u'±')).isEmpty();
    // A unit beside a value that has its own would contradict it.
    const bool hasOwnUnit = !splitQuantity(step.value).value_or(Quantity()).unit.isEmpty();
    return {step.cells().constFirst(),
            step.target,
            number(step.value),
            number(lacksUnit ? step.tolerance + u' ' + step.toleranceUnit : step.tolerance),
            hasOwnUnit ? QString() : step.valueUnit,
            number(step.timeout),
            step.note};
}

Result<PlanStep> stepOfRow(const QStringList &cells)
{
    TableRow row;
    const QStringList columns = planColumns();
    for (qsizetype index = 0; index < std::min(cells.size(), columns.size()); ++index)
        row.cells.insert(columns.at(index), cells.at(index));
    if (row[u"action"_s].isEmpty())
        return invalid(Tr::tr("The row has no action. There are: %1.").arg(planActionKeys().join(u", "_s)));
    TRY_LET(step, stepInRow({.mark = DecimalMark::Point}, row));
    if (step.action != PlanAction::WaitUntil && !row.given(u"timeout"_s).isEmpty())
        return invalid(Tr::tr("“%1” takes no time-out.").arg(step.cells().constFirst()));
    step.origin.clear();
    return step;
}

Result<QList<PlanStep>> stepsOf(const StoredPlan &plan)
{
    QList<PlanStep> steps;
    for (qsizetype row = 0; row < plan.rows.size(); ++row) {
        if (isBlankRow(plan.rows.at(row)))
            continue;
        const QString origin = Tr::tr("Row %1").arg(row + 1);
        const Result<PlanStep> step = stepOfRow(plan.rows.at(row));
        if (!step)
            return invalid(origin + u": "_s + step.error().text());
        steps.emplaceBack(*step).origin = origin;
    }
    if (steps.isEmpty())
        return invalid(Tr::tr("The plan has no steps."));
    return steps;
}

Result<void> writePlan(const QString &path, const QList<QStringList> &rows)
{
    // A decimal comma that is beyond doubt would decide how the file's other numbers are read.
    static const QRegularExpression decimalComma(
        uR"((?<![\d.,])(?![1-9]\d{0,2},\d{3}(?!\d))(\d+(?:\.\d{3})*),(\d+)(?![.,]?\d))"_s);
    QList<QStringList> all{planColumns()};
    for (const QStringList &row : rows) {
        QStringList &cells = all.emplaceBack(row);
        for (const QString &column : {u"value"_s, u"tolerance"_s, u"timeout"_s}) {
            QString &cell = cells[all.constFirst().indexOf(column)];
            for (QRegularExpressionMatch match; (match = decimalComma.match(QString(cell))).hasMatch();) {
                // With a fourth decimal, the point cannot be taken for one of thousands.
                const QString decimals =
                    match.captured(2) + (match.capturedLength(2) == 3 ? u"0"_s : QString());
                cell.replace(match.capturedStart(), match.capturedLength(),
                             match.captured(1).remove(u'.') + u'.' + decimals);
            }
        }
    }
    // Without these two where they are empty, so that release 0.1.0 reads it as before.
    for (const QString &column : {u"timeout"_s, u"unit"_s}) {
        const qsizetype place = all.constFirst().indexOf(column);
        if (std::ranges::all_of(rows, [place](const QStringList &row) { return row.at(place).isEmpty(); })) {
            for (QStringList &row : all)
                row.removeAt(place);
        }
    }
    return writeCsvFile(path, all);
}

} // namespace pinbench
