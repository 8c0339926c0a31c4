#pragma once

#include "widgets/controls/message_bar.h"

namespace pinbench {

class Bench;
class OpenWorkspace;

/// Says what cannot be written to the disk, for as long as that is so.
class DiskBar : public MessageBar
{
    Q_OBJECT

public:
    DiskBar(const OpenWorkspace &file, const Bench &bench);

private:
    void refresh();

    const OpenWorkspace &m_file;
    const Bench &m_bench;
};

} // namespace pinbench
