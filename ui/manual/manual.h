#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace qpx {

/// Reads the Markdown pages that are compiled into the program.
class Manual : public QDialog
{
    Q_OBJECT

public:
    explicit Manual(QWidget *parent = nullptr);

private:
    void listPages();
    void search();
    void follow(const QUrl &link);
    void markCurrentPage();

    QLineEdit *m_search;
    QListWidget *m_pages;
    QTextBrowser *m_browser;
};

/// Opens the manual, or raises it if it is open.
void showManual(QWidget &window);

} // namespace qpx
