#include "core/formats/phones/htk_model.h"

#include "core/alignment/phone_set.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/text_decoding.h"

#include <QCoreApplication>

#include <cmath>
#include <map>

namespace fushi {
namespace {

constexpr int mostModelMegabytes = 64;
constexpr int mostModelPhones = 200;
constexpr int mostVectorSize = 120;
constexpr int mostStateGaussians = 256;
constexpr int mostHmmStates = 16;

/// Keywords such as <MEAN>, macro signs such as ~h, names and numbers.
class HtkTokens {
    Q_DECLARE_TR_FUNCTIONS(HtkTokens)

public:
    HtkTokens(QString path, QString text) : m_path(std::move(path)), m_text(std::move(text)) { next(); }

    QStringView peek() const { return m_token; }
    bool isAtEnd() const { return m_token.isEmpty(); }
    FileError error(const QString& cause) const
    {
        return {m_path, QStringView(m_text).left(m_place).count(u'\n') + 1, cause};
    }

    QStringView next()
    {
        while (m_place < m_text.size() && m_text[m_place].isSpace())
            ++m_place;
        const qsizetype start = m_place;
        const QChar first = start < m_text.size() ? m_text[m_place++] : QChar();
        if (first == u'<' || first == u'"') {
            const qsizetype close = m_text.indexOf(first == u'<' ? u'>' : u'"', m_place);
            m_place = close < 0 ? m_text.size() : close + 1;
        } else if (first == u'~') {
            m_place = std::min(m_place + 1, m_text.size());
        } else {
            while (m_place < m_text.size() && !m_text[m_place].isSpace() && m_text[m_place] != u'<')
                ++m_place;
        }
        return std::exchange(m_token, QStringView(m_text).sliced(start, m_place - start));
    }

    bool skip(const char* keyword)
    {
        const bool isThere = m_token.compare(QLatin1String(keyword), Qt::CaseInsensitive) == 0;
        if (isThere)
            next();
        return isThere;
    }

    void expect(const char* keyword)
    {
        if (!skip(keyword))
            throw error(tr("%1 should stand here, not %2.")
                            .arg(keyword, isAtEnd() ? tr("the end of the file") : quoted(m_token)));
    }

    float number()
    {
        bool isNumber = false;
        const auto value = static_cast<float>(m_token.toDouble(&isNumber));
        if (!isNumber || !(std::abs(value) < 1e15F))
            throw error(tr("a number should stand here, not %1.")
                            .arg(isAtEnd() ? tr("the end of the file") : quoted(m_token)));
        next();
        return value;
    }

    int count(int least, int most)
    {
        const float value = number();
        if (value < static_cast<float>(least) || value > static_cast<float>(most))
            throw error(tr("%1 is not between %2 and %3.").arg(value).arg(least).arg(most));
        return static_cast<int>(value);
    }

    std::vector<float> numbers(int count)
    {
        std::vector<float> values(count);
        std::ranges::generate(values, [this] { return number(); });
        return values;
    }

    QString name() { return next().toString().remove(u'"'); }

private:
    QString m_path;
    QString m_text;
    qsizetype m_place = 0;
    QStringView m_token;
};

class HtkModelReader {
    Q_DECLARE_TR_FUNCTIONS(HtkModelReader)

public:
    HtkModelReader(const QString& path, const QString& text) : m_tokens(path, text) {}

    PhoneModel read()
    {
        while (!m_tokens.isAtEnd()) {
            if (m_tokens.skip("~o"))
                readOptions();
            else if (m_tokens.skip("~h"))
                readHmm(m_tokens.name());
            else
                readMacro();
        }
        return std::move(m_model);
    }

private:
    using Vector = std::vector<float>;

    void readMacro()
    {
        const QString sign = m_tokens.peek().toString().toLower();
        if (!QStringList{"~s", "~m", "~u", "~v", "~t"}.contains(sign))
            throw m_tokens.error(
                tr("%1 is not part of an HTK text model that Fushi reads.").arg(quoted(m_tokens.peek())));
        m_tokens.next();
        const QString key = sign + m_tokens.name();
        if (sign == "~s" || sign == "~m")
            m_states[key] = sign == "~s" ? state() : gaussian();
        else
            m_vectors[key] = sign == "~t"
                                 ? transitions()
                                 : vector(sign == "~u" ? "~u" : "~v", sign == "~u" ? "<MEAN>" : "<VARIANCE>");
    }

    template <typename Value>
    const Value& defined(const std::map<QString, Value>& macros, const char* sign)
    {
        const QString name = m_tokens.name();
        if (!macros.contains(sign + name))
            throw m_tokens.error(tr("%1 %2 has not been defined.").arg(sign, quoted(name)));
        return macros.at(sign + name);
    }

    void readOptions()
    {
        while (m_tokens.peek().startsWith(u'<') &&
               m_tokens.peek().compare(u"<NUMSTATES>", Qt::CaseInsensitive) != 0) {
            if (m_tokens.skip("<STREAMINFO>")) {
                m_tokens.count(1, 1);
                m_size = m_tokens.count(1, mostVectorSize);
            } else if (m_tokens.skip("<VECSIZE>")) {
                m_size = m_tokens.count(1, mostVectorSize);
            } else if (m_tokens.skip("<HMMSETID>")) {
                m_tokens.next();
            } else if (!m_tokens.skip("<NULLD>") && !m_tokens.skip("<DIAGC>")) {
                m_kindName = m_tokens.next().toString().toUpper();
            }
        }
    }

    FeatureKind featureKind() const
    {
        const QStringList parts = m_kindName.mid(1, m_kindName.size() - 2).split(u'_');
        FeatureKind kind;
        if (parts.front() == "MFCC") {
            kind = {true,
                    0,
                    parts.contains("E"),
                    parts.contains("0"),
                    parts.contains("N"),
                    parts.contains("A")   ? 2
                    : parts.contains("D") ? 1
                                          : 0,
                    parts.contains("Z")};
            kind.cepstrumCount =
                (m_size + (kind.dropsEnergy ? 1 : 0)) / (1 + kind.deltaOrders) - kind.staticCount();
        }
        const bool canDropEnergy = !kind.dropsEnergy || kind.hasEnergy || kind.hasC0;
        if ((!kind.isMfcc && m_kindName != "<USER>") || kind.size() != m_size || kind.cepstrumCount < 1 ||
            !canDropEnergy || parts.contains("T"))
            throw m_tokens.error(tr("its features, %1 of size %2, are neither MFCC nor Fushi’s own.")
                                     .arg(quoted(m_kindName))
                                     .arg(m_size));
        return kind;
    }

    Vector vector(const char* sign, const char* keyword)
    {
        if (m_tokens.skip(sign))
            return defined(m_vectors, sign);
        m_tokens.expect(keyword);
        return m_tokens.numbers(m_tokens.count(1, mostVectorSize));
    }

    PhoneState gaussian()
    {
        if (m_tokens.skip("~m"))
            return defined(m_states, "~m");
        PhoneState one{{1}, vector("~u", "<MEAN>"), vector("~v", "<VARIANCE>")};
        if (m_tokens.skip("<GCONST>"))
            m_tokens.number();
        if (std::ssize(one.means) != m_size || std::ssize(one.variances) != m_size ||
            std::ranges::min(one.variances) < 1e-12F)
            throw m_tokens.error(
                tr("a Gaussian needs %1 means, and as many variances above zero.").arg(m_size));
        return one;
    }

    PhoneState state()
    {
        if (m_tokens.skip("~s"))
            return defined(m_states, "~s");
        const int count = m_tokens.skip("<NUMMIXES>") ? m_tokens.count(1, mostStateGaussians) : 1;
        if (m_tokens.skip("<STREAM>"))
            m_tokens.count(1, 1);
        PhoneState mixture;
        for (int read = 0; read < count && m_tokens.skip("<MIXTURE>"); ++read) {
            m_tokens.count(1, count);
            mixture.weights.push_back(std::max(m_tokens.number(), 1e-12F));
            const PhoneState one = gaussian();
            mixture.means.insert(mixture.means.end(), one.means.begin(), one.means.end());
            mixture.variances.insert(mixture.variances.end(), one.variances.begin(), one.variances.end());
        }
        return mixture.weights.empty() ? gaussian() : mixture;
    }

    Vector transitions()
    {
        if (m_tokens.skip("~t"))
            return defined(m_vectors, "~t");
        m_tokens.expect("<TRANSP>");
        const int count = m_tokens.count(3, mostHmmStates);
        return m_tokens.numbers(count * count);
    }

    void readHmm(const QString& name)
    {
        m_tokens.expect("<BEGINHMM>");
        readOptions();
        if (const FeatureKind kind = featureKind();
            std::exchange(m_model.features, kind) != kind && !m_model.phones.empty())
            throw m_tokens.error(tr("its phones do not all have the same features."));
        m_tokens.expect("<NUMSTATES>");
        const int count = m_tokens.count(3, mostHmmStates);
        std::vector<PhoneState> states;
        for (int number = 2; number < count; ++number) {
            m_tokens.expect("<STATE>");
            m_tokens.count(number, number);
            states.push_back(state());
        }
        const Vector chances = transitions();
        if (std::ssize(chances) != std::ptrdiff_t{count} * count ||
            std::ranges::any_of(states, [&](const PhoneState& one) {
                return std::ssize(one.means) != std::ptrdiff_t{m_size} * one.gaussianCount();
            }))
            throw m_tokens.error(tr("the parts of %1 do not fit each other in size.").arg(quoted(name)));
        m_tokens.expect("<ENDHMM>");
        if (std::ssize(m_model.phones) == mostModelPhones)
            throw m_tokens.error(
                tr("it has more than %1 phones. Fushi reads monophone models.").arg(mostModelPhones));

        for (std::size_t index = 0; index < states.size(); ++index)
            states[index].usualFrames =
                1 / (1 - std::clamp(chances[(index + 1) * (count + 1)], 0.0F, 0.999F));
        m_model.phones.push_back(
            {name.toStdString(), {states.front(), states[states.size() / 2], states.back()}});
    }

    HtkTokens m_tokens;
    PhoneModel m_model;
    QString m_kindName;
    int m_size = 0;
    std::map<QString, PhoneState> m_states;
    std::map<QString, Vector> m_vectors;
};

QByteArray kindText(const FeatureKind& kind)
{
    if (!kind.isMfcc)
        return "USER";
    return QByteArray("MFCC") + (kind.hasEnergy ? "_E" : "") + (kind.dropsEnergy ? "_N" : "") +
           (kind.deltaOrders > 0 ? "_D" : "") + (kind.deltaOrders > 1 ? "_A" : "") +
           (kind.subtractsMean ? "_Z" : "") + (kind.hasC0 ? "_0" : "");
}

QByteArray numbersLine(std::span<const float> values)
{
    QByteArray line;
    for (const float value : values)
        line += ' ' + QByteArray::number(value, 'g', 4);
    return line + '\n';
}

QByteArray stateText(const PhoneState& state, std::size_t size)
{
    const QByteArray sizeLine = QByteArray::number(static_cast<qsizetype>(size)) + '\n';
    QByteArray text = "<NUMMIXES> " + QByteArray::number(state.gaussianCount()) + '\n';
    for (int gaussian = 0; gaussian < state.gaussianCount(); ++gaussian) {
        text += "<MIXTURE> " + QByteArray::number(gaussian + 1) + numbersLine({&state.weights[gaussian], 1});
        text += "<MEAN> " + sizeLine + numbersLine({&state.means[gaussian * size], size});
        text += "<VARIANCE> " + sizeLine + numbersLine({&state.variances[gaussian * size], size});
    }
    return text;
}

} // namespace

PhoneModel readPhoneModel(const QString& path)
{
    const QByteArray bytes = readFile(path, mostModelMegabytes * megabyte);
    PhoneModel model = HtkModelReader(path, decodeText(bytes)).read();
    if (!model.find(pausePhone))
        throw FileError(path, HtkModelReader::tr("it has no model of a pause: sil, sp, pau or silB."));
    return model;
}

QByteArray phoneModelText(const PhoneModel& model)
{
    const QByteArray size = QByteArray::number(model.features.size());
    QByteArray text = "~o\n<STREAMINFO> 1 " + size + "\n<VECSIZE> " + size + "<NULLD><" +
                      kindText(model.features) + "><DIAGC>\n";
    for (const PhoneHmm& phone : model.phones) {
        text += "~h \"" + QByteArray::fromStdString(phone.name) + "\"\n<BEGINHMM>\n<NUMSTATES> 5\n";
        QByteArray chances = "<TRANSP> 5\n 0 1 0 0 0\n";
        for (int state = 0; state < PhoneHmm::stateCount; ++state) {
            text += "<STATE> " + QByteArray::number(state + 2) + '\n' +
                    stateText(phone.states[state], model.features.size());
            std::array<float, PhoneHmm::stateCount + 2> row{};
            row[state + 2] = 1 / phone.states[state].usualFrames;
            row[state + 1] = 1 - row[state + 2];
            chances += numbersLine(row);
        }
        text += chances + " 0 0 0 0 0\n<ENDHMM>\n";
    }
    return text;
}

const PhoneModel& builtInPhoneModel()
{
    static const PhoneModel model = readPhoneModel(":/phones/japanese-singing.hmm");
    return model;
}

} // namespace fushi
