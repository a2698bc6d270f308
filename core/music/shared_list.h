#pragma once

#include <algorithm>
#include <memory>
#include <vector>

namespace fushi {

/// A list whose copies share the elements that they have in common, so that an undo history of it stays
/// small.
template <typename Element>
class SharedList {
public:
    SharedList() = default;
    explicit SharedList(std::vector<Element> elements)
    {
        m_elements.reserve(elements.size());
        for (Element& element : elements)
            m_elements.push_back(std::make_shared<const Element>(std::move(element)));
    }

    int size() const { return static_cast<int>(m_elements.size()); }
    bool isEmpty() const { return m_elements.empty(); }
    const Element& operator[](int index) const { return *m_elements[index]; }

    std::vector<Element> toVector() const
    {
        std::vector<Element> elements;
        elements.reserve(m_elements.size());
        for (const std::shared_ptr<const Element>& element : m_elements)
            elements.push_back(*element);
        return elements;
    }

    /// The length of the run at the start for which the condition holds; it must hold for no later element.
    template <typename Condition>
    int countWhile(Condition&& holds) const
    {
        const auto end = std::partition_point(m_elements.begin(), m_elements.end(),
                                              [&](const auto& element) { return holds(*element); });
        return static_cast<int>(end - m_elements.begin());
    }

    void replace(int index, Element element)
    {
        if (element != *m_elements[index])
            m_elements[index] = std::make_shared<const Element>(std::move(element));
    }

    void insert(int index, Element element)
    {
        m_elements.insert(m_elements.begin() + index, std::make_shared<const Element>(std::move(element)));
    }

    void erase(int index) { m_elements.erase(m_elements.begin() + index); }

    template <typename Change>
    void change(int index, Change&& changeElement)
    {
        Element element = (*this)[index];
        changeElement(element);
        replace(index, std::move(element));
    }

    bool operator==(const SharedList& other) const
    {
        return std::equal(
            m_elements.begin(), m_elements.end(), other.m_elements.begin(), other.m_elements.end(),
            [](const auto& mine, const auto& theirs) { return mine == theirs || *mine == *theirs; });
    }

private:
    std::vector<std::shared_ptr<const Element>> m_elements;
};

} // namespace fushi
