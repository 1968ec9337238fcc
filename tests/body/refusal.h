#pragma once

#include <QTest>

// The result is an error, and its text names the cause.
#define VERIFY_REFUSED(expression, cause)                                                                              \
    do {                                                                                                               \
        const auto refusal = (expression);                                                                             \
        QVERIFY2(!refusal, #expression " was accepted");                                                               \
        QVERIFY2(refusal.error().contains(cause), qPrintable(refusal.error()));                                        \
    } while (false)
