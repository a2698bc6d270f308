#include "tests/core/formats/annotation_samples.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class XmlFilesTest : public QObject {
    Q_OBJECT

    static QByteArray layer(const QByteArray& id, const QByteArray& attributes, const QByteArray& points)
    {
        return "<model id='" + id + "' name='" + id + "' dataset='" + id +
               "' type='sparse' sampleRate='100' " + attributes + "/><dataset id='" + id + "'>" + points +
               "</dataset>";
    }

    static QByteArray elan(const QByteArray& tiers)
    {
        return "<ANNOTATION_DOCUMENT><TIME_ORDER><TIME_SLOT TIME_SLOT_ID='a' TIME_VALUE='1000'/>"
               "<TIME_SLOT TIME_SLOT_ID='b'/><TIME_SLOT TIME_SLOT_ID='c' TIME_VALUE='3000'/></TIME_ORDER>" +
               tiers + "</ANNOTATION_DOCUMENT>";
    }

    static QByteArray annotation(const QByteArray& id, const QByteArray& attributes)
    {
        const QByteArray kind = attributes.contains("SLOT") ? "ALIGNABLE_ANNOTATION" : "REF_ANNOTATION";
        return "<ANNOTATION><" + kind + " ANNOTATION_ID='" + id + "' " + attributes + "><ANNOTATION_VALUE>" +
               id + "</ANNOTATION_VALUE></" + kind + "></ANNOTATION>";
    }

private Q_SLOTS:
    void aSessionGivesItsLayersAndFindsItsRecordingBesideIt()
    {
        const test::ScratchFolder folder;
        const QString recording = folder.write("謡 1.wav", "sound");
        const QByteArray session =
            "<sv><data><model id='0' type='wavefile' mainModel='true' file='C:\\takes\\謡 1.wav'/>" +
            layer("f0", "dimensions='2' units='Hz'", "<point frame='50' value='220'/>") +
            layer("other", "dimensions='2' units='Hz'", "<point frame='50' value='440'/>") +
            layer("sung", "dimensions='3' subtype='flexinote' units='Hz'",
                  "<point frame='50' value='220' duration='50' label='A3'/>") +
            layer("played", "dimensions='3' subtype='note' units='MIDI Pitch'",
                  "<point frame='0' value='60' duration='50' label='la'/>") +
            layer("form", "dimensions='3' subtype='region'",
                  "<point frame='0' value='220' duration='200' label='A'/>") +
            layer("level", "dimensions='2' units='dB'", "<point frame='0' value='90'/>") +
            "<layer model='other' presentationName='candidate'/></data></sv>";
        const FileContent content = readContent(folder.write("a.ton", session));
        QCOMPARE(test::outline(content), "notes[0.5-1:5700] notes[0-0.5:6000 la] pitch[0.5:220] form[0-2 A]");
        QCOMPARE(content.recordingPath, recording);
        VERIFY_CONTAINS(content.remarks.join(' '), "“level”");
    }

    void aWronglyDeclaredEncodingIsOverruled()
    {
        const QByteArray data = "<sv><data>" +
                                layer("t", "dimensions='1'", "<point frame='0' label='\x82\xB3'/>") +
                                "</data></sv>";
        QCOMPARE(test::outlineOfSample("a.svl", "<?xml version='1.0' encoding='UTF-8'?>" + data), "t[0 さ]");
        QCOMPARE(test::outlineOfSample("a.svl", "<?xml version='1.0' encoding='windows-1252'?>" + data),
                 "t[0 ‚³]");
    }

    void elanAnnotationsTakeTheirTimesFromOthers()
    {
        const QByteArray tiers = "<TIER TIER_ID='parts'>" +
                                 annotation("q", "ANNOTATION_REF='y' PREVIOUS_ANNOTATION='p'") +
                                 annotation("p", "ANNOTATION_REF='y'") + "</TIER><TIER TIER_ID='words'>" +
                                 annotation("x", "TIME_SLOT_REF1='a' TIME_SLOT_REF2='b'") +
                                 annotation("y", "TIME_SLOT_REF1='b' TIME_SLOT_REF2='c'") + "</TIER>";
        QCOMPARE(test::outlineOfSample("a.eaf", elan(tiers)), "parts[2-2.5 p, 2.5-3 q] words[1-2 x, 2-3 y]");
        VERIFY_CONTAINS(test::refusalOfSample(
                            "a.eaf", elan("<TIER>" + annotation("x", "ANNOTATION_REF='x'") + "</TIER>")),
                        "“x” has no time");
    }

    void archivesAreUnpackedUnlessCutShort()
    {
        // A layer of one point in two bzip2 streams, and a zipped score of one note.
        const QByteArray session = QByteArray::fromBase64(
            "QlpoOTFBWSZTWTS9ctgAAAubgECA4AcQACYn3SAgAFRQ0yMQAaDU00npoEzU2iEMEJXQRWAkZAUg7+qOZwaI8ZjT"
            "Mzks1+pvxDipIllExmwF5WAOKknkePi7kinChIGl65bAQlpoOTFBWSZTWfzXKVIAAAkZgECAwgc3J91AIABQoNGj"
            "QZAaDQp6R5BBkeU+CUlhwasRhyF8d1viWWkIGLfLWPWZGhHSO81hRaWGxV8/F3JFOFCQ/NcpUg==");
        const QByteArray score = QByteArray::fromBase64(
            "UEsDBBQAAAAIAAAAIQCIZp4/NAAAAEsAAAAWAAAATUVUQS1JTkYvY29udGFpbmVyLnhtbLNJzs8rSczMSy2ysynK"
            "zy9Jy8xJLUYwFdJKc3J0CxJLMmzVE/UqcnPU9e1s9JEU6iP0AwBQSwMEFAAAAAgAAAAhAGGLsNZaAAAAkwAAAAUA"
            "AABhLnhtbF2OQQqAMAwEXyRB8LgEfEqpAXuwKW2q39fa4sFTJssyCYrXLFNy2a5QhNGIcYgrNT9rVGthML8zikni"
            "FfROqDd3Ci+gQaDR22p2FjTyDPoY1F30uanfot8LN1BLAQIUAxQAAAAIAAAAIQCIZp4/NAAAAEsAAAAWAAAAAAAA"
            "AAAAAACAAQAAAABNRVRBLUlORi9jb250YWluZXIueG1sUEsBAhQDFAAAAAgAAAAhAGGLsNZaAAAAkwAAAAUAAAAA"
            "AAAAAAAAAIABaAAAAGEueG1sUEsFBgAAAAACAAIAdwAAAOUAAAAAAA==");
        QCOMPARE(test::outlineOfSample("a.sv", session), "a[0.5 x]");
        QCOMPARE(test::outlineOfSample("a.mxl", score), "notes[0-0.5:6900]");
        VERIFY_CONTAINS(test::refusalOfSample("a.sv", session.chopped(9)), "cut short");
        VERIFY_CONTAINS(test::refusalOfSample("a.mxl", score.chopped(9)), "cut short");
    }

    void bombsAreRefused()
    {
        const QByteArray sixteenMegabytes =
            QByteArray::fromBase64("QlpoOTFBWSZTWSXkH90AgICQAMAAAAggADCAKRoBANIBAOLuSKcKEgS8g/ug");
        VERIFY_CONTAINS(test::refusalOfSample("a.ton", sixteenMegabytes.repeated(1000)), "more than 128 MB");
        VERIFY_CONTAINS(test::refusalOfSample("a.xml", "<!DOCTYPE sv [<!ENTITY a 'b'>]><sv>&a;</sv>"),
                        "entities");
        VERIFY_CONTAINS(test::refusalOfSample("a.svl", QByteArray("<sv>").repeated(100'000)), "nested");
        VERIFY_CONTAINS(test::refusalOfSample("a.svl", "<sv" + QByteArray(" a='1'").repeated(100'000) + "/>"),
                        "attributes");
    }
};

FUSHI_TEST(XmlFilesTest)
#include "xml_files_test.moc"
