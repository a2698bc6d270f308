#pragma once

#include <QObject>

namespace fushi {

/// A property for any other widget that is typed in, such as a text box or a table.
inline constexpr auto takesTyping = "takesTyping";
/// A property for a field in which Enter may be pressed again and again.
inline constexpr auto keepsFocusOnEnter = "keepsFocusOnEnter";

/// Keeps the window's shortcuts from firing while a text or number field has the focus. Only those of Ctrl
/// and a letter pass, such as Save. Enter or Escape in a field hands the focus back to `home`.
class TypingGuard : public QObject {
public:
    explicit TypingGuard(QWidget& home);

    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    QWidget& m_home;
};

} // namespace fushi
