#include <QApplication>
#include <QMainWindow>

// The baseline for starting: a window of the same size with nothing in it.
int main(int argc, char **argv)
{
    const QApplication app(argc, argv);
    QMainWindow window;
    window.resize(1320, 720);
    window.show();
    return QApplication::exec();
}
