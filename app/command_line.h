#pragma once

#include "core/formats/session.h"

#include <QCommandLineParser>

namespace qpx {

enum class ExitCode { Success = 0, NotOptimal = 1, Unusable = 2 };

/// The arguments of one command. Whatever cannot be used throws an InputError, which main() reports.
class CommandLine
{
public:
    /// `operands` are the names of the required arguments, such as FILE.
    CommandLine(const QString &command, const QString &summary, const QStringList &operands);

    /// An option without a `valueName` is a flag.
    void addOption(const QString &name, const QString &description, const QString &valueName = {});
    void addSolverOptions();
    /// Takes the words after the command's name. Prints the help and exits on --help.
    void parse(const QStringList &arguments);

    QString operand(int index) const;
    bool has(const QString &name) const;
    QString text(const QString &name) const;
    double number(const QString &name) const;
    std::int64_t wholeNumber(const QString &name) const;

    /// Opens the first operand and prints its notes. The current run takes the solver options that were given;
    /// where the file is no session, its method is `usualMethod` unless one was.
    Session openSession(MethodKind usualMethod) const;

private:
    Options withSolverOptions(Options options) const;
    /// Says which of the options given are not for the method that will run.
    void noteIdleOptions(const Options &options) const;

    QCommandLineParser m_parser;
    QString m_command;
    QStringList m_operands;
    bool m_hasSolverOptions = false;
};

/// A line on standard error.
void printNote(const QString &message);

} // namespace qpx
