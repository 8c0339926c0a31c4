#include "app/bench/document/fitting_json.h"
#include "app/bench/import/map_file.h"
#include "protocols/base/text_file.h"
#include "protocols/boards/modbus/codec.h"
#include "protocols/boards/modbus/read_groups.h"
#include "protocols/i2c/chips/chip_description.h"
#include "tests/fuzz/targets.h"

namespace pinbench::fuzz {

bool maps(QByteArrayView input)
{
    const QString path = fileWith(input);
    const Result<RegisterMap> map = readMap(path);
    if (!accepted(map, path))
        return false;
    QJsonObject stored;
    insertFitting(stored, {.map = *map});
    const Fitting fitting{.map = *map};
    REQUIRE(fittingFromJson(stored) == fitting);
    qsizetype grouped = 0;
    for (const modbus::ReadGroup &group : modbus::readGroupsOf(*map)) {
        REQUIRE(group.range.count <= modbus::longestRead(group.range.area) &&
                group.range.end() <= registerAddresses);
        int covered = group.range.address;
        for (const qsizetype index : group.channels) {
            const RegisterRange &place = map->at(index).place;
            REQUIRE(place.area == group.range.area && place.address <= covered);
            covered = std::max(covered, place.end());
        }
        REQUIRE(covered == group.range.end());
        grouped += group.channels.size();
    }
    REQUIRE(grouped == map->size());
    return true;
}

bool chips(QByteArrayView input)
{
    const Result<ChipDescription> chip = parseChipDescription(decodeText(input), "x.chip");
    if (!accepted(chip, "x.chip"))
        return false;
    for (const ChipValue &value : chip->values) {
        // A write changes no bit outside its field.
        const RegisterField &field = value.where.field;
        const QByteArray ones(chip->registers.at(value.where.reg).size, '\xFF');
        REQUIRE(field.encode(field.decode(ones), field.encode(1e15, ones)) == ones || field.offset != 0);
    }
    return true;
}

/// The count that was asked for, and an answer's PDU.
bool modbusAnswers(QByteArrayView input)
{
    const int count = takeByte(input);
    if (input.isEmpty())
        return false;
    const std::optional<Identity> identity = modbus::identityIn(input);
    REQUIRE(!identity || isOneLine(identity->model + identity->firmware));
    const Result<QByteArray> bits = modbus::contentIn(input, {RegisterArea::Coil, 0, count});
    const Result<QByteArray> words = modbus::contentIn(input, {RegisterArea::Input, 0, count});
    REQUIRE((!accepted(bits) || bits->size() == count) &&
            (!accepted(words) || words->size() == qsizetype{2} * count));
    return identity || bits || words;
}

} // namespace pinbench::fuzz
