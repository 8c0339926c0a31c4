#include "app/cli/commands.h"
#include "app/cli/targets.h"

namespace pinbench::cli {
namespace {

Task<ExitStatus> runGet(Context &context)
{
    CO_LET(targets, co_await connectToTargets(context, context.arguments().mid(1)));
    printValues(context, targets);
    co_return std::ranges::all_of(targets, &Target::device) ? ExitStatus::Done : ExitStatus::BoardFailed;
}

} // namespace

Command getCommand()
{
    return {
        .name = u"get"_s,
        .usage = u"ADDRESS|JOB.pinbench [NAME...]"_s,
        .summary = Tr::tr(
            "Read channels and settings. With no names, all of a board’s, or a workspace’s tagged signals."),
        .leastArguments = 1,
        .run = runGet,
        .takesFitting = true};
}

} // namespace pinbench::cli
