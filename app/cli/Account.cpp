#include "cli/Options.h"
#include "dm/AccountFiles.h"
#include "state/Accounts.h"

namespace mcx::cli {
namespace {

struct AccountAction {
    QString imei;
    QString url;
    QString output;
    QString factory;
    bool derived = false;
    bool ownKey = false;
    AccountFormat format = AccountFormat::Json;
    SourceOption origin;

    void declare(Command& command)
    {
        command.text("IMEI", imei, tr("The device"))
            .text("--url URL", url, tr("Where the UE is to call. `mcxconf ports` shows the choices"))
            .choice("--format", format, accountFormatName,
                    tr("The form of the account, or ca for the certificate that the UE must trust"))
            .text("-o,--output FILE", output, tr("Write here, and not to standard output"))
            .text("--factory FILE", factory, tr("Use the account that the UE came with, given as account JSON"))
            .flag("--derived", derived, tr("Go back from a factory account to one made from the keys"))
            .flag("--own-key", ownKey,
                  tr("For a bundle without accounts: make them from a key of this computer's own, which the "
                     "administrator does not have"));
        origin.declare(command);
    }

    Result<int> run(Console& console) const
    {
        const bool sets = derived || !factory.isEmpty();
        const bool isAuthority = format == AccountFormat::Authority && !sets;
        if (!isAuthority && (imei.isEmpty() || (url.isEmpty() && !sets)))
            return usageError(tr("Give the IMEI and --url"));
        MCX_TRY(const Imei parsed, imei.isEmpty() ? Imei() : Imei::parse(imei));
        MCX_TRY(const auto source, origin.open(console));
        const Accounts accounts(*source);
        if (ownKey)
            MCX_CHECK(source->keys().change(&Keys::complete));

        if (sets) {
            std::optional<dm::Account> given;
            if (!derived) {
                MCX_TRY(given, dm::loadAccount(factory));
            }
            MCX_CHECK(accounts.setFactoryAccount(parsed, given));
            console.print(derived ? tr("%1 now uses an account made from the keys").arg(parsed.toString())
                                  : tr("%1 now uses its factory account").arg(parsed.toString()));
        } else {
            MCX_TRY(const QByteArray bytes, accounts.issueAs(parsed, url, format));
            MCX_CHECK(console.deliver(bytes, output, Access::OwnerOnly));
        }
        MCX_TRY(const Keys keys, source->keys().open());
        console.report(origin.bundle.isEmpty() ? keyReminders(keys) : Findings());
        return ExitSuccess;
    }
};

} // namespace

void addAccount(Command& program, Console& console)
{
    addCommand<AccountAction>(program, console, "account", tr("Write the DM account to install in a UE"));
}

} // namespace mcx::cli
