#pragma once

#include "core/formats/content/table_columns.h"

namespace fushi {

enum class TableKind { Notes, Pitch, Labels };

/// The keys of the roles that a column of notes, pitch or labels can have.
namespace roles {
inline constexpr auto start = "start";
inline constexpr auto end = "end";
inline constexpr auto duration = "duration";
inline constexpr auto pitch = "pitch";
inline constexpr auto cents = "cents";
inline constexpr auto text = "text";
inline constexpr auto labels = "labels";
inline constexpr auto tier = "tier";
inline constexpr auto part = "part";
inline constexpr auto voiced = "voiced";
inline constexpr auto confidence = "confidence";
inline constexpr auto power = "power";
} // namespace roles

ColumnRoles annotationRoles();

/// The names of a start, an end or a length.
QStringList timeColumnNames();

/// Gives the columns their roles: as the user says, or by the header, or else by how the numbers behave. Sets
/// the table's unit of time too, and returns what it holds. Throws FileError.
TableKind layOut(Reading& reading, Table& table, TableColumns& columns, std::optional<TableKind> wanted);

} // namespace fushi
